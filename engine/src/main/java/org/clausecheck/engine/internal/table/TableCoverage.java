package org.clausecheck.engine.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.clausecheck.io.Problems;

/** Finds values for which a table has two rows, or none although it has rows on both sides. */
public final class TableCoverage {
    private TableCoverage() {}

    static void findOverlaps(Table table, Problems problems) {
        List<Table.Row> rows = table.rows();
        for (int later = 1; later < rows.size(); later++) {
            Table.Row row = rows.get(later);
            rows.subList(0, later).stream()
                    .filter(earlier -> overlap(earlier, row, -1))
                    .findFirst()
                    .ifPresent(earlier -> problems.add(
                            "table-overlap",
                            row.place(),
                            "表 %s 的此行与第 %d 行有重叠。请调整区间或删去其中一行。",
                            "In table %s this row overlaps the one on line %d. Change a band, or remove one of them.",
                            table.id(),
                            earlier.place().line()));
        }
    }

    public static void findGaps(Table table, Problems problems) {
        for (int i = 0; i < table.inputs().size(); i++) {
            Column column = table.inputs().get(i);
            for (Table.Row row : table.rows()) {
                if ((column.role() == Column.Role.BAND && hasGapBelow(table, row, i))
                        || (column.role().isGrid() && lacksNeighbour(table, row, i))) {
                    problems.add(
                            "table-gap",
                            row.place(),
                            "表 %s 的“%s”列在此行旁边有空档。请补上该行；标准确无规定时数值写 -。",
                            "Table %s has a gap in '%s' next to this row. Add the missing row, with - as its value if the standard gives none.",
                            table.id(),
                            column.name());
                }
            }
        }
    }

    private static boolean hasGapBelow(Table table, Table.Row row, int column) {
        Entry.Band band = (Entry.Band) row.entries().get(column);
        List<Entry.Band> below = table.rows().stream()
                .filter(other -> overlap(other, row, column))
                .map(other -> (Entry.Band) other.entries().get(column))
                .filter(other -> other.low() < band.low())
                .toList();
        return !below.isEmpty() && below.stream().allMatch(other -> other.leavesGapBefore(band));
    }

    /** Whether a point of the row's grid is missing from the line through the row. */
    private static boolean lacksNeighbour(Table table, Table.Row row, int column) {
        Set<Double> ofGrid = new HashSet<>();
        Set<Double> ofLine = new HashSet<>();
        for (Table.Row other : table.rows()) {
            if (IntStream.range(0, row.entries().size())
                    .allMatch(i -> table.inputs().get(i).role().isGrid()
                            || row.entries().get(i).equals(other.entries().get(i)))) {
                ofGrid.add(other.point(column));
            }
            if (overlap(other, row, column)) {
                ofLine.add(other.point(column));
            }
        }
        return !ofLine.containsAll(ofGrid);
    }

    private static boolean overlap(Table.Row one, Table.Row other, int ignoredColumn) {
        for (int i = 0; i < one.entries().size(); i++) {
            if (i != ignoredColumn
                    && !one.entries().get(i).overlaps(other.entries().get(i))) {
                return false;
            }
        }
        return true;
    }
}
