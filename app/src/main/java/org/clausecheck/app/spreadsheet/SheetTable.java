package org.clausecheck.app.spreadsheet;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.unit.Unit;
import org.clausecheck.engine.internal.source.Problems;

/** A sheet with a row for each entry: finds its header under any title rows, and reads the rows beneath. */
final class SheetTable {
    private static final int HEADER_SEARCH = 30;

    private final Grid grid;
    private final Problems problems;
    private final Map<Integer, Headers.Found> columns = new LinkedHashMap<>();
    private final List<Grid.Row> rows;

    SheetTable(Grid grid, Headers headers, Problems problems) {
        this.grid = grid;
        this.problems = problems;
        Function<Grid.Row, Long> known = row -> row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell -> headers.recognise(cell).stream())
                .distinct()
                .count();
        Grid.Row header = grid.rows().stream()
                .limit(HEADER_SEARCH)
                .max(Comparator.comparing(known))
                .orElseThrow();
        List<Grid.Row> below =
                grid.rows().subList(grid.rows().indexOf(header) + 1, grid.rows().size());
        boolean hasUnits = !below.isEmpty() && isRowOfUnits(below.get(0), header);
        // A header that is repeated, for printing or by merging, is no entry.
        this.rows = below.stream()
                .skip(hasUnits ? 1 : 0)
                .filter(row -> !row.cells().equals(header.cells()))
                .toList();
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        for (int column = 0; column < width; column++) {
            String unit = hasUnits && !below.get(0).cell(column).equals(header.cell(column))
                    ? bare(below.get(0).cell(column))
                    : "";
            addColumn(header, column, headers, unit);
        }
    }

    List<Grid.Row> rows() {
        return rows;
    }

    Place placeOf(Grid.Row row) {
        return grid.placeOf(row, 0);
    }

    Draft read(Grid.Row row) {
        Draft draft = new Draft(placeOf(row));
        columns.forEach((column, found) -> {
            String text = grid.value(row, column, problems);
            if (!text.isEmpty()) {
                draft.put(found.heading().key(), found.read(text, grid.placeOf(row, column)));
            }
        });
        return draft;
    }

    private void addColumn(Grid.Row header, int column, Headers headers, String unit) {
        String text = header.cell(column);
        if (text.startsWith("#")
                || rows.stream().allMatch(row -> row.cell(column).isEmpty())) {
            return;
        }
        Optional<Headers.Found> found =
                headers.recognise(text).map(each -> unit.isEmpty() ? each : new Headers.Found(each.heading(), unit));
        if (found.isEmpty()) {
            problems.add(
                    "unknown-key",
                    grid.placeOf(header, column),
                    "不认识的表头“%s”。%s不需读入的列，请在表头前加 #。",
                    "Unknown header '%s'. %s To have a column ignored, begin its header with #.",
                    text,
                    headers.hint(text));
        } else if (columns.values().stream()
                .anyMatch(other -> other.heading().equals(found.get().heading()))) {
            problems.add(
                    "duplicate-key",
                    grid.placeOf(header, column),
                    "“%s”有两列。请只保留一列。",
                    "There are two columns for '%s'. Keep one.",
                    found.get().heading().key());
        } else {
            columns.put(column, found.get());
        }
    }

    /** Units stand only under the headers of quantities, so the id or owner above them is merged or empty. */
    private static boolean isRowOfUnits(Grid.Row row, Grid.Row header) {
        List<String> own = IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).equals(header.cell(column)))
                .mapToObj(column -> bare(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !own.isEmpty()
                && (bare(row.cell(0)).isEmpty() || row.cell(0).equals(header.cell(0)) || own.size() > 1)
                && own.stream().allMatch(cell -> Unit.parse(cell).isPresent());
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[(（\\[]|[)）\\]]$|^[-—]$", "").strip();
    }
}
