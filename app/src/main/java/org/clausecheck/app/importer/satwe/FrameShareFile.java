package org.clausecheck.app.importer.satwe;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** Reads {@code wv02q.out}: the frame's share of the shears and of the overturning moment. */
record FrameShareFile(Summary summary) {
    /** Of the overturning tables, that of the code's method, at the storey above the level of fixity. */
    void read(int fixedStorey) {
        OutFile file = summary.file();
        Optional<OutFile.Hit> moments = file.first("^\\W*规定水平力下?框架柱.*倾覆(力矩|弯矩)(\\(抗规\\))?\\W*$");
        Optional<OutFile.Hit> shears = file.first("^\\W*框架柱地震剪力百分比\\W*$");
        if (moments.isEmpty() && shears.isEmpty()) {
            throw file.unknown(0, new Text("框架柱倾覆力矩或剪力的表", "the frame's overturning moments or shears"));
        }
        summary.readOrNotice(new FrameFactors(summary, file)::read);
        shears.map(title -> new StoreyTable(file, title.line()))
                .ifPresent(table -> summary.sumForces(table, row -> "frameShear" + row.direction(), "柱剪力"));
        moments.map(title -> new StoreyTable(file, title.line())).ifPresent(table -> {
            Map<String, Double> sums = new HashMap<>();
            table.rows().stream().filter(row -> row.storey() == fixedStorey).forEach(row -> {
                double total = table.columns().contains("合计")
                        ? table.number(row, "合计")
                        : IntStream.range(0, table.columns().size())
                                .mapToDouble(column -> table.number(row, column))
                                .sum();
                Map.of("overturning", total, "frameOverturning", table.number(row, "框架柱")).entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .forEach(moment -> summary.analysis()
                                .building()
                                .put(
                                        moment.getKey() + row.direction(),
                                        Math.abs(sums.merge(
                                                moment.getKey() + row.direction(), moment.getValue(), Double::sum)),
                                        "kN*m",
                                        table.source(row)));
            });
        });
    }
}
