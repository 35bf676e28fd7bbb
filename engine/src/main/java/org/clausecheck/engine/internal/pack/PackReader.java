package org.clausecheck.engine.internal.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Declaration;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.table.Table;
import org.clausecheck.engine.internal.table.TableReader;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;

/** Reads a pack's files and checks that they fit together. Formulas are parsed here, and typed later. */
public final class PackReader {
    private static final String TABLE = "table-";
    private static final String TOLERANCES = "tolerances-";

    private final PackFolder folder;
    private final Problems problems = new Problems();
    private final Map<Path, SourceText> sources = new LinkedHashMap<>();

    private PackReader(PackFolder folder) {
        this.folder = folder;
    }

    public static Pack read(PackFolder folder) {
        return new PackReader(folder).read();
    }

    /** All that a pack is made of. */
    public static List<Path> filesOf(PackFolder folder) {
        return folder.files(".drl", ".csv", PackFolder.MANIFEST, "readings.yaml");
    }

    private Pack read() {
        for (Path file : filesOf(folder)) {
            problems.attempt(() -> SourceText.readRuleFile(file)).ifPresent(source -> sources.put(file, source));
        }
        Registers registers = new Registers(problems);
        Tree.Mapping manifest = manifest();
        Map<String, Table> tables = new TreeMap<>(NaturalOrder::compare);
        Map<String, ToleranceTable> tolerances = new TreeMap<>();
        sources.forEach((file, source) -> problems.attempt(() -> {
            String name = PackFolder.nameOf(file);
            if (name.startsWith(TABLE) && name.endsWith(".csv")) {
                putOnce(tables, idOf(name, TABLE), TableReader.read(idOf(name, TABLE), source), source);
            } else if (name.startsWith(TOLERANCES) && name.endsWith(".csv")) {
                putOnce(tolerances, idOf(name, TOLERANCES), new ToleranceTable(source, registers), source);
            } else if (!name.endsWith(".drl")
                    && !name.equals(PackFolder.MANIFEST)
                    && !file.equals(folder.own().resolve(Stock.FILE))) {
                registers.read(name, source);
            }
            return name;
        }));
        List<Declaration> declarations = new ArrayList<>();
        List<Rule> rules = new ArrayList<>();
        sources.forEach((file, source) -> {
            if (PackFolder.nameOf(file).endsWith(".drl")) {
                DrlReader reader = new DrlReader(source, file.startsWith(folder.common()), tolerances, problems);
                declarations.addAll(reader.declarations());
                rules.addAll(reader.rules());
            }
        });
        // What could not be read would show up again as unknown types and symbols.
        problems.refuseIfAny();
        Schema schema = new Schema(declarations, registers.choices(), manifest.place(), problems);
        problems.refuseIfAny();
        Pack pack = new Pack(
                PackFolder.nameOf(folder.own()),
                folder,
                manifest.text("version"),
                Registers.textOf(manifest.mapping("title")),
                Registers.textOf(manifest.mapping("status")),
                hash(),
                registers.clauses(),
                registers.readings(),
                registers.symbolNames(),
                schema,
                tables,
                List.copyOf(rules),
                Stock.read(sources.get(folder.own().resolve(Stock.FILE)), schema, rules, problems));
        new RuleCheck(pack, problems).checkAll();
        problems.refuseIfAny();
        return pack;
    }

    private Tree.Mapping manifest() {
        Path file = folder.own().resolve(PackFolder.MANIFEST);
        return problems.attempt(() -> {
                    Tree.Mapping manifest = TreeReader.read(SourceText.readRuleFile(file), problems);
                    problems.refuseOtherKeys(manifest, List.of("format", "version", "title", "status"), "");
                    if (!manifest.text("format").equals(Pack.FORMAT)) {
                        problems.add(
                                "format",
                                manifest.placeOf("format"),
                                "本程序只能读取 format: %s 的规则包。",
                                "This release reads packs of format: %s.",
                                Pack.FORMAT);
                    }
                    return manifest;
                })
                .orElse(Tree.Mapping.empty(Place.of(file.toString())));
    }

    private <T> void putOnce(Map<String, T> tables, String id, T table, SourceText source) {
        if (tables.putIfAbsent(id, table) != null) {
            problems.add(
                    "doubly-defined",
                    Place.of(source.file()),
                    "另有一个文件也定义了表 %s。请只保留一个。",
                    "Another file defines table %s too. Keep one.",
                    id);
        }
    }

    private static String idOf(String fileName, String prefix) {
        return fileName.substring(prefix.length(), fileName.length() - ".csv".length());
    }

    private String hash() {
        StringBuilder all = new StringBuilder();
        sources.forEach((file, source) -> all.append(folder.relativeName(file))
                .append('\0')
                .append(source.text())
                .append('\0'));
        return Sha256.of(all.toString());
    }
}
