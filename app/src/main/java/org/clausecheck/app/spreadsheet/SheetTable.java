package org.clausecheck.app.spreadsheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.Ids;
import org.clausecheck.io.Placeholders;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
import org.jspecify.annotations.Nullable;

/** A sheet with a row for each entry: finds its header under any title rows, and reads the rows beneath. */
final class SheetTable {
    /** Begins the id of a row whose member has left the model. The row stays for what the user wrote in it. */
    static final Text RETIRED = new Text("#已删除 ", "#removed ");

    private static final int HEADER_SEARCH = 30;
    private static final Pattern SERIAL =
            Pattern.compile("序号?|顺序号?|项次|行号|no\\.?|s/?n|serial(no\\.?|number)?|index|item|row");
    private static final Pattern SENTENCE = Pattern.compile("(?s).*([。，；：]|\\p{IsHan}{9}|( [a-z]+){4}).*");
    private static final Set<String> CONSEQUENCES = Set.of("required", "id", "type", "reference", "cross-check");

    private final Grid grid;
    private final InputModel model;
    private final Problems problems;
    private final Grid.Row header;
    private final Map<Integer, SheetColumn> columns = new LinkedHashMap<>();
    private final List<Grid.Row> rows = new ArrayList<>();
    private final int idColumn;
    private final int ownerColumn;
    private boolean isAtFault;

    SheetTable(Grid grid, Headers headers, @Nullable FactType type, InputModel model, Problems problems) {
        this.grid = grid;
        this.model = model;
        this.problems = problems;
        Function<Grid.Row, Long> known = row -> row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                .flatMap(cell ->
                        headers.meantBy(cell).or(() -> headers.recognise(cell).map(SheetColumn::heading)).stream())
                .distinct()
                .count();
        this.header = grid.rows().stream()
                .limit(HEADER_SEARCH)
                .map(row -> Map.entry(row, known.apply(row)))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        List<Optional<SheetColumn>> named =
                header.cells().stream().map(headers::recognise).toList();
        this.idColumn = indexOf(named, Heading.ID);
        this.ownerColumn = indexOf(named, Heading.OWNER);
        int first = grid.rows().indexOf(header) + 1;
        Grid.Row units = first < grid.rows().size() && isRowOfUnits(grid.rows().get(first))
                ? grid.rows().get(first)
                : header;
        List<Grid.Row> asides = new ArrayList<>(grid.rows().subList(0, first - 1));
        for (Grid.Row row : grid.rows().subList(first, grid.rows().size())) {
            // A header that is repeated, for printing or by merging, is no entry.
            if (!row.cells().equals(header.cells()) && !row.cells().equals(units.cells()) && !isRetired(row)) {
                if (isOtherHeader(row, headers)) {
                    break;
                }
                (isAside(row, type) ? asides : rows).add(row);
            }
        }
        int width = rows.stream()
                .mapToInt(row -> row.cells().size())
                .reduce(header.cells().size(), Math::max);
        List<SheetColumn> filled = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            addColumn(column, column < named.size() ? named.get(column) : Optional.empty(), units, headers, filled);
        }
        rows.removeIf(this::holdsNothing);
        boolean areForces = type != null && type.family() == Family.FORCES;
        new TableMargins(grid, header, columns, filled, areForces, problems).check(asides, rows);
        if (isAtFault) {
            problems.excuse(problem -> CONSEQUENCES.contains(problem.kind())
                    && (problem.place().file().equals(grid.origin().file())
                            || (idColumn < 0 && problem.kind().equals("reference"))));
        }
    }

    List<Grid.Row> rows() {
        return rows;
    }

    /** Whether all under its header is read: it has no total, note or row of units, and no column of the user's own. */
    boolean holdsOnlyEntries() {
        return rows.size() == grid.rows().size() - grid.rows().indexOf(header) - 1
                && rows.stream()
                        .allMatch(row -> IntStream.range(0, row.cells().size())
                                .allMatch(cell -> row.cell(cell).isEmpty() || columns.containsKey(cell)));
    }

    Grid.Row header() {
        return header;
    }

    /** By their positions, from 0. */
    Map<Integer, SheetColumn> columns() {
        return columns;
    }

    Place placeOf(Grid.Row row) {
        return grid.placeOf(row, 0);
    }

    Draft read(Grid.Row row) {
        Draft draft = new Draft(placeOf(row));
        columns.forEach((index, column) -> {
            if (!row.cell(index).isEmpty()) {
                column.read(grid.value(row, index, problems), grid.placeOf(row, index), model)
                        .ifPresent(value -> draft.put(column.heading().key(), value));
            }
        });
        return draft;
    }

    private static int indexOf(List<Optional<SheetColumn>> named, Heading heading) {
        return named.indexOf(Optional.of(new SheetColumn(heading, HeaderUnit.NONE)));
    }

    private boolean isRetired(Grid.Row row) {
        String name = row.cell(ownerColumn >= 0 ? ownerColumn : idColumn);
        return name.startsWith(RETIRED.zh()) || name.startsWith(RETIRED.en());
    }

    /** Refused once, as the rows under it may be in other columns or units. */
    private boolean isOtherHeader(Grid.Row row, Headers headers) {
        int name = ownerColumn >= 0 ? ownerColumn : idColumn;
        boolean isOther = name >= 0
                && row.cell(name).equals(header.cell(name))
                && row.cells().stream()
                                .filter(cell -> headers.meantBy(cell).isPresent())
                                .count()
                        > 1;
        if (isOther) {
            int differing = IntStream.range(0, row.cells().size())
                    .filter(column -> !row.cell(column).equals(header.cell(column)))
                    .findFirst()
                    .orElse(row.cells().size());
            problems.add(
                    "header",
                    grid.placeOf(row, differing),
                    "此行是又一个表头，且此格与第 %d 行的不同。一张表只用一种表头和单位；请统一，或把单位写在各个数后面。",
                    "This row is a second header, and this cell differs from that of row %d. A sheet has one header and one set of units; make them alike, or write the unit after each number.",
                    header.number());
            problems.excuse(problem -> problem.kind().equals("reference"));
        }
        return isOther;
    }

    /** A total or a note, which is passed over with a notice. An envelope's Max is a load combination all the same. */
    private boolean isAside(Grid.Row row, @Nullable FactType type) {
        String id = row.cell(idColumn);
        String owner = row.cell(ownerColumn);
        int first = IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).isEmpty())
                .findFirst()
                .orElse(0);
        int marked = !owner.isEmpty() && !Ids.isChineseTotal(id) ? ownerColumn : id.isEmpty() ? first : idColumn;
        String text = row.cell(marked);
        boolean isAlone = row.cells().size() == first + 1;
        if (type != null
                && !header.cell(marked).startsWith("#")
                && (Ids.isSummary(text)
                        || Ids.isNote(text)
                        || (isAlone && SENTENCE.matcher(text).matches()))) {
            problems.notice(
                    grid.placeOf(row, marked),
                    "“%s”是合计或注释，此行未读入",
                    "'%s' is a total or a note, so this row is not read",
                    text.substring(0, Math.min(text.length(), 40)));
            return true;
        } else if (type == null) {
            return isAlone && (Ids.isNote(text) || SENTENCE.matcher(text).matches());
        }
        if (isAlone
                && marked == idColumn
                && type.family() == Family.STOREY
                && text.chars().noneMatch(Character::isDigit)) {
            problems.notice(
                    grid.placeOf(row, marked),
                    "此行只有“%s”，按一个没有数据的楼层读入；若它是小标题，请删去",
                    "This row holds only '%s', and is read as a storey with no data; if it is a heading, remove it",
                    text);
        }
        return false;
    }

    /** Such as one that has only its serial number. */
    private boolean holdsNothing(Grid.Row row) {
        for (int column : columns.keySet()) {
            if (!row.cell(column).isEmpty() && !Placeholders.isDash(row.cell(column))) {
                return false;
            }
        }
        return true;
    }

    /** A header is refused only if something stands under it. */
    private void addColumn(
            int index, Optional<SheetColumn> named, Grid.Row units, Headers headers, List<SheetColumn> filled) {
        String text = header.cell(index);
        if (text.startsWith("#")
                || (named.isEmpty() && SERIAL.matcher(Spelling.plain(text)).matches())) {
            return;
        }
        boolean isFilled =
                rows.stream().anyMatch(row -> !row.cell(index).isEmpty() && !Placeholders.isDash(row.cell(index)));
        Problems faults = new Problems();
        Optional<SheetColumn> column = named.flatMap(found -> withUnit(found, units, index, faults));
        Optional<Heading> meant = named.isEmpty() ? headers.meantBy(text) : Optional.empty();
        if (meant.isPresent()) {
            headers.refuse(text, meant.get(), grid.placeOf(header, index), faults);
        } else if (text.isEmpty()) {
            faults.add(
                    "unknown-key",
                    grid.placeOf(header, index),
                    "此列有内容而没有表头。请写上表头；不需读入的列，表头写 #。",
                    "This column has values and no header. Give it one, or # to have it ignored.");
        } else if (named.isEmpty()) {
            faults.add(
                    "unknown-key",
                    grid.placeOf(header, index),
                    "不认识的表头“%s”。%s不需读入的列，请在表头前加 #。",
                    "Unknown header '%s'. %s To have a column ignored, begin its header with #.",
                    text,
                    headers.hint(text));
        } else if (filled.stream()
                .anyMatch(other -> other.heading().equals(named.get().heading()))) {
            faults.add(
                    "duplicate-key",
                    grid.placeOf(header, index),
                    "“%s”有两列。请只保留一列。",
                    "There are two columns for '%s'. Keep one.",
                    named.get().heading().key());
        }
        if (faults.isEmpty() && column.isPresent()) {
            columns.put(index, column.get());
            column.filter(any -> isFilled).ifPresent(filled::add);
        } else if (isFilled) {
            faults.sorted().forEach(problems::add);
            isAtFault = true;
        }
    }

    private Optional<SheetColumn> withUnit(SheetColumn column, Grid.Row units, int index, Problems faults) {
        String text = units.cell(index).equals(header.cell(index)) ? "" : bare(units.cell(index));
        return column.withUnit(text, grid.placeOf(units, index), faults);
    }

    /** Units stand only under the headers of quantities, so the id or owner above them is merged or empty. */
    private boolean isRowOfUnits(Grid.Row row) {
        List<String> own = IntStream.range(0, row.cells().size())
                .filter(column -> !row.cell(column).equals(header.cell(column)))
                .mapToObj(column -> bare(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        long units = own.stream()
                .filter(cell -> HeaderUnit.parse(cell).isPresent()
                        && Quantity.parse(cell).isEmpty())
                .count();
        int name = Math.max(ownerColumn >= 0 ? ownerColumn : idColumn, 0);
        boolean isUnnamed = bare(row.cell(name)).isEmpty() || row.cell(name).equals(header.cell(name));
        return units > 0
                && (isUnnamed
                        ? own.stream()
                                .noneMatch(cell -> Quantity.parse(cell)
                                        .filter(number -> number.unit() == null)
                                        .isPresent())
                        : units == own.size() && units > 1);
    }

    /** A unit without its brackets. */
    static String bare(String unit) {
        return Placeholders.isDash(unit)
                ? ""
                : unit.replaceAll("^[(（\\[]|[)）\\]]$|^(?i:单位|units?)[:：]?$", "").strip();
    }
}
