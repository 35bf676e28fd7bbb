package org.clausecheck.app.importer.satwe;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.clausecheck.app.importer.model.Analysis;
import org.clausecheck.app.importer.model.Entry;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;

/** A file of results for the whole building, and the analysis that it fills. */
record Summary(OutFile file, Analysis analysis) {
    private static final Text LISTED_STOREY =
            new Text("wmass.out 中列有的楼层（各文件应出自同一次计算）", "a storey that wmass.out lists, from the same run");

    Entry storey(StoreyTable.Row row) {
        return storey(row.storey(), row.line());
    }

    Entry storey(int number, int line) {
        Entry entry = analysis.storeys().get(String.valueOf(number));
        if (entry == null) {
            throw file.unknown(line, LISTED_STOREY);
        }
        return entry;
    }

    /** Adds up the towers of each storey. */
    void sumForces(StoreyTable table, Function<StoreyTable.Row, String> key, String column) {
        Map<String, Double> sums = new HashMap<>();
        for (StoreyTable.Row row : table.rows()) {
            double sum = sums.merge(key.apply(row) + row.storey(), Math.abs(table.number(row, column)), Double::sum);
            storey(row).put(key.apply(row), sum, "kN", table.source(row));
        }
    }

    /** For a part that the import can do without. The reader must write nothing until it has understood the whole part. */
    void readOrNotice(Runnable reader) {
        try {
            reader.run();
        } catch (RefusedException unknown) {
            notUnderstood(unknown.problems().get(0).place().line() - 1);
        }
    }

    void notUnderstood(int line) {
        analysis.notices()
                .list(
                        "这些行未能读懂，该行或其所在表格的数据未导入，请自行填写：%s。",
                        "These lines are not understood, so their values, or those of their tables, are left to be given: %s.",
                        quoted(line));
    }

    String quoted(int line) {
        return file.source(line) + " (" + file.line(line).strip().replaceAll("\\s+", " ") + ")";
    }
}
