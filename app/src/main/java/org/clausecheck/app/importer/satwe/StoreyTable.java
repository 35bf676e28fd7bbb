package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.app.importer.model.OutFile;
import org.clausecheck.domain.Text;

/** A table of an output file with a row for each storey and tower. Its columns are found by their headers. */
final class StoreyTable {
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,6}");
    private static final Pattern REMARK = Pattern.compile("[:;,\\p{IsHan}]|\\*+\\p{IsHan}");
    /** Units, rules and remarks between a header and its first row. */
    private static final int LINES_BEFORE_ROWS = 6;

    /** {@code tower} is 0 where it is left blank. {@code direction} is X, Y or empty. {@code cells} follow the storey, the tower and the direction. */
    record Row(int storey, int tower, String direction, List<String> cells, int line) {}

    private final OutFile file;
    private final int headerLine;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    /** The first table after a line. */
    StoreyTable(OutFile file, int after) {
        this.file = file;
        this.headerLine = file.all("^\\s*(层号\\S*|Floor)\\s+(塔号|Tower)\\s+\\S", after, after + 20).stream()
                .findFirst()
                .orElseThrow(() -> file.unknown(
                        after, new Text("以“层号 塔号”开头的表", "a table that begins with the storey and the tower")))
                .line();
        List<String> words = words(
                file.line(headerLine).replaceAll("(质心|Static) +", "$1").replace("Ratio_Bu:X,Y", "Ratio_X Ratio_Y"));
        this.columns = words.subList(2, words.size());
        for (int line = headerLine + 1; line < file.size(); line++) {
            List<String> cells = words(file.line(line));
            if (!cells.isEmpty()
                    && (WHOLE.matcher(cells.get(0)).matches()
                            || (cells.get(0).matches("[XY]")
                                    && !rows.isEmpty()
                                    && cells.size() > 1
                                    && cells.get(1).matches("-?\\d.*")))) {
                rows.add(row(cells, line));
            } else if (rows.isEmpty()
                    ? line > headerLine + LINES_BEFORE_ROWS
                    : !cells.isEmpty() && !cells.get(0).matches("-+")) {
                break;
            }
        }
        if (rows.isEmpty()) {
            throw file.unknown(headerLine, new Text("各层的数据行", "a row for each storey"));
        }
    }

    static List<String> words(String line) {
        String plain = BRACKETED.matcher(line).replaceAll(" ").replace("%", "").strip();
        return plain.isEmpty() ? List.of() : List.of(plain.split("\\s+"));
    }

    List<Row> rows() {
        return rows;
    }

    List<String> columns() {
        return columns;
    }

    /** The value under the first header that begins so. */
    double number(Row row, String header) {
        int column = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).startsWith(header))
                .findFirst()
                .orElseThrow(() -> file.unknown(headerLine, Text.of("“%s”列", "a column '%s'", header)));
        return number(row, column);
    }

    double number(Row row, int column) {
        return file.number(
                column >= 0 && column < row.cells().size() ? row.cells().get(column) : "", row.line());
    }

    String source(Row row) {
        return file.source(row.line());
    }

    /** A storey or tower number that repeats the one above is left blank. */
    private Row row(List<String> words, int line) {
        // A remark may follow the figures.
        List<String> cells = words.stream()
                .takeWhile(word -> !REMARK.matcher(word).lookingAt())
                .toList();
        int direction = Math.max(cells.indexOf("X"), cells.indexOf("Y"));
        boolean shortOfOne = cells.size() < columns.size() + 2
                && cells.size() > 2
                && (!WHOLE.matcher(cells.get(1)).matches()
                        || WHOLE.matcher(cells.get(2)).matches());
        int leading = direction >= 0 ? direction : shortOfOne ? 1 : 2;
        if (leading > 2
                || leading >= cells.size()
                || (leading < 2 ? rows.isEmpty() : !WHOLE.matcher(cells.get(0)).matches())) {
            throw file.unknown(line, new Text("层号和塔号", "the storey and the tower"));
        }
        return new Row(
                leading == 2
                        ? Integer.parseInt(cells.get(0))
                        : rows.get(rows.size() - 1).storey(),
                leading > 0 && WHOLE.matcher(cells.get(leading - 1)).matches()
                        ? Integer.parseInt(cells.get(leading - 1))
                        : 0,
                direction < 0 ? "" : cells.get(direction),
                cells.subList(leading + (direction < 0 ? 0 : 1), cells.size()),
                line);
    }
}
