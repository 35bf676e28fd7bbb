package org.clausecheck.app.importer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clausecheck.app.spreadsheet.Grid;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.unit.Quantity;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Spelling;

/** A table that ETABS exported to a sheet: a title, a header, a unit for each column, and rows. */
final class EtabsTable {
    private final Grid grid;
    private final String file;
    private final Map<String, Integer> columns = new HashMap<>();
    private final Problems problems;

    EtabsTable(Grid grid, String file, Problems problems) {
        this.grid = grid;
        this.file = file;
        this.problems = problems;
        if (grid.rows().size() < 3) {
            throw Problems.refusal(
                    "layout",
                    grid.origin(),
                    "此表应有标题、表头和单位三行。",
                    "This table should have a title, a header and a row of units.");
        }
        List<String> header = grid.rows().get(1).cells();
        IntStream.range(0, header.size())
                .forEach(column -> columns.putIfAbsent(Spelling.plain(header.get(column)), column));
    }

    /** Sheet names are shortened, so it goes by the title. */
    static boolean isTitled(Grid grid, String title) {
        return !grid.rows().isEmpty()
                && Spelling.plain(grid.rows().get(0).cell(0)).equals(Spelling.plain("TABLE:" + title));
    }

    List<Grid.Row> rows() {
        return grid.rows().subList(3, grid.rows().size());
    }

    boolean has(String column) {
        return columns.containsKey(Spelling.plain(column));
    }

    String text(Grid.Row row, String column) {
        return grid.value(row, indexOf(column), problems);
    }

    double number(Grid.Row row, String column, EtabsUnits.Kind kind) {
        int index = indexOf(column);
        Grid.Row units = grid.rows().get(2);
        return EtabsUnits.factor(kind, units.cell(index), grid.placeOf(units, index))
                * Quantity.parse(text(row, column))
                        .filter(quantity -> quantity.unit() == null)
                        .orElseThrow(() -> Problems.refusal(
                                "layout",
                                grid.placeOf(row, index),
                                "此处应是数。请从 ETABS 重新导出。",
                                "A number is expected here. Export the table from ETABS again."))
                        .number()
                        .doubleValue();
    }

    String source(Grid.Row row) {
        return file + "[" + grid.name() + "]:" + row.number();
    }

    Place placeOf(Grid.Row row) {
        return grid.placeOf(row, 0);
    }

    private int indexOf(String column) {
        return Optional.ofNullable(columns.get(Spelling.plain(column)))
                .orElseThrow(() -> Problems.refusal(
                        "layout",
                        grid.placeOf(grid.rows().get(1), 0),
                        "表头中没有“%s”列。请从 ETABS 导出完整的表格。",
                        "The header has no column '%s'. Export the whole table from ETABS.",
                        column));
    }
}
