package org.clausecheck.engine.internal.pack;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Csv;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.jspecify.annotations.Nullable;

/** {@code notation.csv}: a standard's own symbols and terms for the inputs of libraries. */
final class Notation {
    static final String FILE = "notation.csv";

    private record Row(String symbol, Text name, Place place) {}

    private final Map<List<String>, Row> rows = new LinkedHashMap<>();
    private final Set<List<String>> used = new HashSet<>();

    static Notation read(@Nullable SourceText source, Problems problems) {
        Notation notation = new Notation();
        if (source != null) {
            problems.attempt(() -> Csv.read(source).requireColumns("type", "input", "symbol", "zh", "en"))
                    .ifPresent(csv -> csv.rows().forEach(row -> notation.add(csv, row, problems)));
        }
        return notation;
    }

    /** {@code types} are the names under which a row may stand, the one that counts most first. */
    Field applyTo(Field field, List<String> types) {
        for (String type : field.isFromLibrary() ? types : List.<String>of()) {
            Row row = rows.get(List.of(type, field.key()));
            if (row != null) {
                used.add(List.of(type, field.key()));
                return field.writtenAs(
                        or(row.symbol(), field.symbol()),
                        new Text(
                                or(row.name().zh(), field.name().zh()),
                                or(row.name().en(), field.name().en())));
            }
        }
        return field;
    }

    void refuseUnused(Problems problems) {
        rows.forEach((input, row) -> {
            if (!used.contains(input)) {
                problems.add(
                        "unknown-symbol",
                        row.place(),
                        "本规则包的 %s 没有来自库的输入 %s。请改正或删去此行。",
                        "In this pack %s has no input %s from a library. Correct or remove this row.",
                        input.get(0),
                        input.get(1));
            }
        });
    }

    private void add(Csv csv, Csv.Row row, Problems problems) {
        String symbol = csv.cell(row, "symbol");
        if (!symbol.matches("([A-Za-z]\\w*)?")) {
            problems.add(
                    "declaration",
                    row.place(),
                    "符号只含英文字母、数字和下划线。",
                    "A symbol has only letters, digits and underscores.");
        } else if (rows.put(
                        List.of(csv.cell(row, "type"), csv.cell(row, "input")),
                        new Row(symbol, csv.text(row), row.place()))
                != null) {
            problems.add(
                    "doubly-defined",
                    row.place(),
                    "“%s”列了两次。请只保留一个。",
                    "'%s' is listed twice. Keep one.",
                    csv.cell(row, "input"));
        }
    }

    private static String or(String own, String shared) {
        return own.isEmpty() ? shared : own;
    }
}
