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
import org.clausecheck.domain.unit.Quantity;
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
        return EtabsUnits.factor(kind, units.cell(index), grid.placeOf(units, index))
                * Quantity.parse(text(row, column))
                        .filter(quantity -> quantity.unit() == null
                                && Math.abs(quantity.number().doubleValue()) < 1e15)
                        .orElseThrow(
                                () -> Problems.refusal(
                                        "layout",
                                        grid.placeOf(row, index),
                                        "此处应是数，小数点用“.”，不带千位分隔符。请从 ETABS 重新导出。",
                                        "A number is expected here, with a point for decimals and no thousands separator. Export the table from ETABS again."))
                        .number()
                        .doubleValue();
    }

    String source(Grid.Row row) {
        return name + ":" + row.number();
    }

    Place placeOf(Grid.Row row) {
        return grid.placeOf(row, 0);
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
