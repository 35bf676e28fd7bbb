package org.clausecheck.engine.internal.example;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;

/** Reads a pack's {@code *.examples.yaml} files. */
public final class ExampleReader {
    private static final List<String> SETTING = List.of("design", "subject", "given", "pin");

    /** What the file, an earlier example and the example itself have said so far. */
    private record Setting(Tree.Mapping design, String subject, List<Example.Claim> pins) {}

    private final Pack pack;
    private final Problems problems;
    private final List<Example> examples = new ArrayList<>();

    private ExampleReader(Pack pack, Problems problems) {
        this.pack = pack;
        this.problems = problems;
    }

    public static List<Example> read(Pack pack, Problems problems) {
        ExampleReader reader = new ExampleReader(pack, problems);
        pack.folder().files(".examples.yaml").forEach(file -> problems.attempt(() -> reader.readFile(file)));
        return reader.examples;
    }

    private Path readFile(Path file) {
        Tree.Mapping root = TreeReader.read(SourceText.read(file), problems);
        problems.refuseOtherKeys(root, keys("format", "from", "examples"), "");
        if (!root.text("format").equals(Pack.FORMAT)) {
            problems.add(
                    "format",
                    root.place(),
                    "算例文件应以 format: %s 开头。",
                    "A file of examples begins with format: %s.",
                    Pack.FORMAT);
        }
        Tree.Mapping base = root.text("from").isEmpty()
                ? Tree.Mapping.empty(root.place())
                : TreeReader.read(
                        SourceText.read(file.resolveSibling(root.text("from")).normalize()), problems);
        Setting shared = changed(new Setting(base, Subject.BUILDING, List.of()), root);
        Map<String, Setting> earlier = new HashMap<>();
        for (Tree item : root.items("examples")) {
            if (!(item instanceof Tree.Mapping entry)
                    || entry.text("name").isEmpty()
                    || entry.mapping("expect").entries().isEmpty()) {
                problems.add(
                        "example",
                        item.place(),
                        "每个算例都应有 name 和 expect。",
                        "Each example needs a name and something to expect.");
                continue;
            }
            problems.refuseOtherKeys(entry, keys("name", "like", "expect"), "");
            Setting start = entry.text("like").isEmpty() ? shared : earlier.get(entry.text("like"));
            if (start == null) {
                problems.add(
                        "example",
                        entry.placeOf("like"),
                        "本文件中此前没有名称以“%s”开头的算例。",
                        "No earlier example of this file has a name that begins with '%s'.",
                        entry.text("like"));
                continue;
            }
            Setting own = changed(start, entry);
            earlier.put(entry.text("name").split(" ", 2)[0], own);
            examples.add(new Example(
                    entry.text("name"),
                    entry.place(),
                    own.design(),
                    own.pins(),
                    claims(own.subject(), entry.mapping("expect"))));
        }
        return file;
    }

    private static List<String> keys(String... own) {
        return Stream.concat(SETTING.stream(), Stream.of(own)).toList();
    }

    private Setting changed(Setting setting, Tree.Mapping entry) {
        String subject = entry.text("subject").isEmpty() ? setting.subject() : entry.text("subject");
        Tree.Mapping design = new DesignEditor(pack.schema(), problems)
                .apply(setting.design().overlaid(entry.mapping("design")), subject, entry.mapping("given"));
        return new Setting(
                design,
                subject,
                Stream.concat(setting.pins().stream(), claims(subject, entry.mapping("pin")).stream())
                        .toList());
    }

    /** A key with keys under it names another subject. */
    private List<Example.Claim> claims(String subject, Tree.Mapping written) {
        List<Example.Claim> claims = new ArrayList<>();
        written.entries().forEach((key, value) -> {
            if (value instanceof Tree.Mapping other) {
                claims.addAll(claims(key, other));
            } else if (value instanceof Tree.Scalar scalar && !scalar.isBlank()) {
                claims.add(new Example.Claim(subject, key, scalar.text(), scalar.place()));
            } else {
                problems.add("example", value.place(), "%s 应有单个值。", "%s needs a single value.", key);
            }
        });
        return claims;
    }
}
