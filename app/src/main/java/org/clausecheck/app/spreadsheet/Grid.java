package org.clausecheck.app.spreadsheet;

import java.util.List;
import java.util.Set;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.io.Problems;

/**
 * The cells of one sheet or CSV file as text, without its empty rows.
 *
 * @param origin the place of its first cell
 */
public record Grid(String name, Place origin, List<Row> rows, CellMarks marks) {
    public Grid(String name, Place origin, List<Row> rows) {
        this(name, origin, rows, new CellMarks());
    }

    /** Begins the text of a cell that has no usable value; the reason follows. */
    static final char UNUSABLE = '\0';

    /** {@code number} is the row's, from 1. */
    public record Row(int number, List<String> cells) {
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    boolean isNamed(Text names) {
        return Layout.isNamed(name, names);
    }

    public Place placeOf(Row row, int column) {
        return new Place(origin.file(), row.number(), column + 1);
    }

    /** A cell's text. One that holds an error, a date or a formula that was never calculated is refused by name. */
    public String value(Row row, int column, Problems problems) {
        String text = row.cell(column);
        String reason = text.isEmpty() || text.charAt(0) != UNUSABLE
                ? (text.startsWith("#") && text.matches("#[A-Z/0]+[!?A]") ? text : "")
                : text.substring(1);
        if (reason.equals("date")) {
            problems.add(
                    "excel-date",
                    placeOf(row, column),
                    "该单元格是日期，多半是 Excel 改写了 1/70 这样的输入。请把它设为文本后重新输入。",
                    "This cell is a date, most likely one that Excel made of something like 1/70. Format it as text and type it again.");
        } else if (reason.equals("formula")) {
            problems.add(
                    "cell",
                    placeOf(row, column),
                    "该公式没有保存计算结果。请用 Excel 打开后重新保存。",
                    "This formula has no saved result. Open the workbook in Excel and save it again.");
        } else if (!reason.isEmpty()) {
            problems.add(
                    "cell",
                    placeOf(row, column),
                    "该单元格是错误值 %s。请改正公式或直接填数。",
                    "This cell holds the error %s. Mend its formula, or type the value.",
                    reason);
        }
        if (!reason.isEmpty()) {
            problems.excuse(problem -> problem.place().line() == row.number()
                    && problem.place().file().equals(origin.file())
                    && Set.of("required", "id", "reference").contains(problem.kind()));
        }
        return reason.isEmpty() ? text : "";
    }
}
