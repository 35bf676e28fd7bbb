package org.clausecheck.app.spreadsheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.io.Problems;

/**
 * Holds what stands round a table against how its columns are read: titles, units over the header, notes and comments.
 *
 * @param columns by their positions, from 0
 * @param filled those of the columns that hold something
 */
record TableMargins(
        Grid grid,
        Grid.Row header,
        Map<Integer, SheetColumn> columns,
        List<SheetColumn> filled,
        boolean areForces,
        Problems problems) {
    void check(List<Grid.Row> asides, List<Grid.Row> entries) {
        Statements ofAll = new Statements(filled, areForces);
        for (Grid.Row aside : asides) {
            if (!namesUnitsOfColumns(aside)) {
                ofAll.requireAgreement(grid, aside, problems);
            }
        }
        grid.marks().comments().forEach((cell, text) -> {
            SheetColumn column = columns.get(cell.column() - 1);
            boolean isOfQuantity = column != null && column.heading().holdsNumbers();
            (isOfQuantity
                            ? new Statements(
                                    filled.stream()
                                            .filter(other -> other.equals(column))
                                            .toList(),
                                    areForces)
                            : ofAll)
                    .conflictWith(text)
                    .ifPresent(conflict -> {
                        if (cell.line() == header.number()) {
                            problems.add("unit", cell, "批注：%s。", "In the comment: %s.", conflict);
                        } else {
                            problems.notice(cell, "批注：%s", "In the comment: %s", conflict);
                        }
                    });
        });
        columns.forEach((index, column) -> {
            if (column.heading().equals(Heading.NOTE)) {
                Set<String> seen = new HashSet<>(Set.of(""));
                entries.stream()
                        .filter(row -> seen.add(row.cell(index)))
                        .forEach(row -> ofAll.conflictWith(row.cell(index))
                                .ifPresent(
                                        conflict -> problems.notice(grid.placeOf(row, index), "%s", "%s", conflict)));
            }
        });
        grid.marks().notice(grid, entries, columns.keySet(), problems);
    }

    /** A unit that stands alone over or under a column is that column's. */
    private boolean namesUnitsOfColumns(Grid.Row row) {
        List<Integer> named = new ArrayList<>();
        columns.forEach((index, column) -> {
            String text = SheetTable.bare(row.cell(index));
            if (filled.contains(column)
                    && HeaderUnit.parse(text)
                            .filter(unit -> !unit.unit().dimension().isNone() && unit.fits(column.heading()))
                            .isPresent()) {
                named.add(index);
                new SheetColumn(column.heading(), column.effectiveUnit())
                        .withUnit(text, grid.placeOf(row, index), problems);
            }
        });
        return row.cells().stream()
                        .filter(cell -> !SheetTable.bare(cell).isEmpty())
                        .count()
                == named.size();
    }
}
