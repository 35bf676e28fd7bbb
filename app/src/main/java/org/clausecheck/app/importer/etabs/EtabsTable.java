package org.clausecheck.app.importer.etabs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** A table that ETABS exported: a title, a header, a unit for each column, and rows. */
final class EtabsTable {
    private static final Pattern WITH_UNIT = Pattern.compile("(?s)(.+?)\\s*(?:\\n|[(\\[])([\\w·*-]+)[)\\]]?");

    private final Grid grid;
    private final String name;
    private final Grid.Row header;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Grid.Row units;
    private final List<Grid.Row> rows;
    private final DecimalMark decimalMark;
    private final Problems problems;

    /** {@code lines} begin with the header. {@code name} stands for the table in sources. */
    EtabsTable(Grid grid, List<Grid.Row> lines, String name, Problems problems) {
        this.grid = grid;
        this.name = name;
        this.problems = problems;
        this.header = lines.get(0);
        List<String> inHeader = new ArrayList<>();
        for (String cell : header.cells()) {
            Matcher withUnit = WITH_UNIT.matcher(cell);
            columns.putIfAbsent(Spelling.plain(withUnit.matches() ? withUnit.group(1) : cell), inHeader.size());
            inHeader.add(withUnit.matches() ? withUnit.group(2) : "");
        }
        int first = IntStream.range(0, header.cells().size())
                .filter(column -> !header.cell(column).isEmpty())
                .findFirst()
                .orElse(0);
        boolean hasUnits = lines.size() > 1
                && lines.get(1)
                        .cell(columns.getOrDefault("story", columns.getOrDefault("name", first)))
                        .isEmpty();
        this.units = hasUnits ? lines.get(1) : new Grid.Row(header.number(), inHeader);
        this.rows = lines.stream()
                .skip(hasUnits ? 2 : 1)
                .filter(row ->
                        !row.cells().equals(header.cells()) && !row.cells().equals(units.cells()))
                .toList();
        // Only columns with a unit hold measures: a pier may well be named 1.2.
        this.decimalMark = DecimalMark.of(rows.stream()
                .flatMap(row -> IntStream.range(0, units.cells().size())
                        .filter(column -> !units.cell(column).isEmpty())
                        .mapToObj(row::cell)));
    }

    List<Grid.Row> rows() {
        return rows;
    }

    /** Reads on after a row that is refused, so that all are named at once. */
    void forEachRow(Consumer<Grid.Row> reader) {
        for (Grid.Row row : rows) {
            try {
                reader.accept(row);
            } catch (RefusedException refused) {
                refused.problems().forEach(problems::add);
            }
        }
    }

    boolean has(String column) {
        return columns.containsKey(Spelling.plain(column));
    }

    /** The first of some names that the header has, as they differ between versions; else the first of them. */
    String either(String... names) {
        return Stream.of(names).filter(this::has).findFirst().orElse(names[0]);
    }

    String text(Grid.Row row, String column) {
        return Spelling.halfWidth(grid.value(row, indexOf(column), problems));
    }

    /** Of a cell that every row has. */
    String name(Grid.Row row, String column) {
        String text = text(row, column);
        if (text.isEmpty()) {
            throw Problems.refusal(
                    "layout",
                    grid.placeOf(row, indexOf(column)),
                    "此行没有 %s。请补上或重新导出；若此行是另一套单位，请把其后的行连同表头放到另一张表中。",
                    "This row has no %s. Fill it in, or export again; if the row gives other units, move those after it to a sheet of their own, with a header.",
                    column);
        }
        return text;
    }

    /** Empty if there is no such column. */
    String textIfAny(Grid.Row row, String column) {
        return has(column) ? text(row, column) : "";
    }

    double number(Grid.Row row, String column, EtabsUnits.Kind kind) {
        int index = indexOf(column);
        refuseIfSplitAtCommas(row);
        return EtabsUnits.factor(kind, units.cell(index), grid.placeOf(units, index))
                * decimalMark.number(text(row, column), grid.placeOf(row, index));
    }

    String source(Grid.Row row) {
        return name + ":" + row.number();
    }

    Place placeOf(Grid.Row row) {
        return grid.placeOf(row, 0);
    }

    /** Unquoted decimal commas in a file separated by commas move every later number into another column. */
    private void refuseIfSplitAtCommas(Grid.Row row) {
        if (decimalMark == DecimalMark.UNKNOWN
                && row.cells().size() > header.cells().size()
                && row.cell(header.cells().size()).matches("-?\\d+([eE][-+]?\\d+)?")
                && grid.origin().file().matches("(?i).*\\.csv")) {
            throw Problems.refusal(
                    "layout",
                    grid.placeOf(row, header.cells().size()),
                    "此行的格数多于表头，逗号似乎既用作分隔符又用作小数点。请把该表从 ETABS 导出到 Excel，保存为 .xlsx 后导入。",
                    "This row has more cells than the header, so commas seem both to separate cells and to mark decimals. Export the table from ETABS to Excel, and import it as .xlsx.");
        }
    }

    private int indexOf(String column) {
        return Optional.ofNullable(columns.get(Spelling.plain(column)))
                .orElseThrow(() -> Problems.refusal(
                        "layout",
                        grid.placeOf(header, 0),
                        "表头中没有“%s”列。请从 ETABS 导出完整的表格。",
                        "The header has no column '%s'. Export the whole table from ETABS.",
                        column));
    }
}
