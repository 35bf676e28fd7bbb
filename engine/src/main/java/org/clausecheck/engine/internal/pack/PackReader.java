package org.clausecheck.engine.internal.pack;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.table.Table;
import org.clausecheck.engine.internal.table.TableReader;
import org.clausecheck.io.FileNames;
import org.clausecheck.io.NaturalOrder;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Sha256;
import org.clausecheck.io.SourceText;

/** Reads a pack's files and checks that they fit together. Formulas are parsed here, and typed later. */
public final class PackReader {
    private static final String TABLE = "table-";
    private static final String TOLERANCES = "tolerances-";

    private final PackFolder folder;
    private final DiskCache cache;
    private final Problems problems = new Problems();
    private final Map<Path, SourceText> sources = new LinkedHashMap<>();

    private PackReader(PackFolder folder, DiskCache cache) {
        this.cache = cache;
        this.folder = folder;
    }

    public static Pack read(PackFolder folder, DiskCache cache) {
        return new PackReader(folder, cache).read();
    }

    /** All that a pack is made of. */
    public static List<Path> filesOf(PackFolder folder) {
        return folder.files(".drl", ".csv", PackFolder.MANIFEST, LibraryFinder.MANIFEST, "readings.yaml");
    }

    private Pack read() {
        folder.faults().forEach(problems::add);
        for (Path file : filesOf(folder)) {
            problems.attempt(() -> SourceText.readRuleFile(file)).ifPresent(source -> sources.put(file, source));
        }
        Registers registers = new Registers(folder, problems);
        Manifest manifest = Manifest.read(folder.own(), problems);
        Map<String, Table> tables = new TreeMap<>(NaturalOrder::compare);
        Map<String, ToleranceTable> tolerances = new TreeMap<>();
        sources.forEach((file, source) -> problems.attempt(() -> {
            String name = FileNames.of(file);
            if (name.startsWith(TABLE) && name.endsWith(".csv")) {
                putOnce(tables, idOf(name, TABLE), TableReader.read(idOf(name, TABLE), source), source);
            } else if (name.startsWith(TOLERANCES) && name.endsWith(".csv")) {
                putOnce(tolerances, idOf(name, TOLERANCES), new ToleranceTable(source, registers), source);
            } else if (!name.endsWith(".drl")
                    && !name.equals(PackFolder.MANIFEST)
                    && !name.equals(LibraryFinder.MANIFEST)
                    && !file.equals(folder.own().resolve(Notation.FILE))
                    && !file.equals(folder.own().resolve(Stock.FILE))) {
                registers.read(name, source);
            }
            return name;
        }));
        Notation notation = Notation.read(sources.get(folder.own().resolve(Notation.FILE)), problems);
        Linker linker = new Linker(notation, problems);
        String sha256 = hash();
        parse(sha256, tolerances).files().forEach(file -> linker.add(file.origin(), file.declarations(), file.rules()));
        // What could not be read would show up again as unknown types and symbols.
        problems.refuseIfAny();
        Linker.Linked linked = linker.link(manifest.place());
        List<Rule> rules = linked.rules();
        Schema schema = new Schema(linked.declarations(), registers.choices(), manifest.place(), problems);
        problems.refuseIfAny();
        Pack pack = new Pack(
                FileNames.of(folder.own()),
                folder,
                manifest,
                sha256,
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

    /** Only rules without a fault are cached, so a fault is always found in the file that has it. */
    private ParsedRules parse(String sha256, Map<String, ToleranceTable> tolerances) {
        ParseCache kept = new ParseCache(
                problems.isEmpty() ? cache : DiskCache.NONE,
                sha256,
                sources.values().stream().map(SourceText::file).toList());
        List<Path> files = sources.keySet().stream()
                .filter(file -> FileNames.of(file).endsWith(".drl"))
                .toList();
        // The hash does not tell a library from a folder of its name within the pack.
        List<Origin> origins = files.stream().map(folder::originOf).toList();
        return kept.find()
                .filter(found -> origins.equals(
                        found.files().stream().map(ParsedRules.RuleFile::origin).toList()))
                .orElseGet(() -> {
                    tolerances.values().forEach(table -> table.parseFormulas(problems));
                    ParsedRules parsed = new ParsedRules(
                            files.stream().map(file -> parse(file, tolerances)).toList());
                    if (problems.isEmpty()) {
                        kept.put(parsed);
                    }
                    return parsed;
                });
    }

    private ParsedRules.RuleFile parse(Path file, Map<String, ToleranceTable> tolerances) {
        Origin origin = folder.originOf(file);
        DrlReader reader = new DrlReader(requireNonNull(sources.get(file)), origin, tolerances, problems);
        return new ParsedRules.RuleFile(origin, reader.declarations(), reader.rules());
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
