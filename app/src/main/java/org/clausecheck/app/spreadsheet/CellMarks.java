package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Problems;

/** What a sheet shows beside the values of its cells: comments, hidden rows and text that is struck through. */
public final class CellMarks {
    private final Map<Place, String> comments = new LinkedHashMap<>();
    private final BitSet hidden = new BitSet();
    private final Map<Integer, BitSet> struckByColumn = new HashMap<>();

    void comment(Place cell, String text) {
        comments.put(cell, text);
    }

    /** Rows are numbered from 1, and columns from 0. */
    void hide(int row) {
        hidden.set(row);
    }

    void strike(int row, int column) {
        struckByColumn.computeIfAbsent(column, fresh -> new BitSet()).set(row);
    }

    Map<Place, String> comments() {
        return comments;
    }

    /** Such cells are read like any other, though whoever marked them may think them gone. */
    void notice(Grid grid, List<Grid.Row> read, Collection<Integer> columns, Problems problems) {
        List<Grid.Row> unseen =
                read.stream().filter(row -> hidden.get(row.number())).toList();
        if (!unseen.isEmpty()) {
            problems.notice(
                    grid.placeOf(unseen.get(0), 0),
                    "此行起共有 %d 行被隐藏或筛掉，它们照常读入并参与检查",
                    "From here on, rows that are hidden or filtered out are read and checked all the same (%d in all)",
                    unseen.size());
        }
        columns.stream()
                .filter(struckByColumn::containsKey)
                .flatMap(column -> read.stream()
                        .filter(row ->
                                requireNonNull(struckByColumn.get(column)).get(row.number()))
                        .limit(1)
                        .map(row -> grid.placeOf(row, column)))
                .min(Comparator.naturalOrder())
                .ifPresent(
                        first -> problems.notice(
                                first,
                                "此表中带删除线的单元格（这是第一个）照常读入；不用的请删去",
                                "Cells of this sheet that are struck through, of which this is the first, are read all the same; delete those that no longer hold"));
    }
}
