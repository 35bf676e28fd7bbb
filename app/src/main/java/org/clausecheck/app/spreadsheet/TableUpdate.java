package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Provenance;
import org.jspecify.annotations.Nullable;

/** Brings the rows of one kind up to date where they stand, so that all that refers to them or stands beside them stays true. */
final class TableUpdate {
    /** A sheet with its columns by key, and the rows that have been put in above others. Positions are from 0. */
    static final class Target {
        private final Sheet sheet;
        private final int header;
        private final Map<String, Integer> positions = new HashMap<>();
        private final Map<Integer, SheetColumn> columns = new HashMap<>();
        private final List<Integer> inserted = new ArrayList<>();
        private int width;

        Target(Sheet sheet, int header, Map<Integer, SheetColumn> columns, int width) {
            this.sheet = sheet;
            this.header = header;
            this.width = width;
            this.columns.putAll(columns);
            new TreeMap<>(columns)
                    .forEach((position, column) ->
                            positions.putIfAbsent(column.heading().key(), position));
        }

        /** Where a row that was read, numbered from 1, is now. */
        int rowOf(int number) {
            int row = number - 1;
            for (int above : inserted) {
                row += above <= row ? 1 : 0;
            }
            return row;
        }
    }

    private static final int NEW_COLUMN_WIDTH = 20 * 256;
    private static final Set<String> OF_IMPORTED_FORCES =
            Set.of("owner", "list", "id", "situation", "N", "Mx", "My", "V", "source");

    private final CellEditor editor;
    private final Map<String, Heading> headings;
    private final Map<String, Target> targets;
    private final Supplier<Target> home;
    private final Language language;

    /** {@code targets} are by the file of their places. New rows go to {@code home}. */
    TableUpdate(
            CellEditor editor,
            List<Heading> headings,
            Map<String, Target> targets,
            Supplier<Target> home,
            Language language) {
        this.editor = editor;
        this.headings = headings.stream().collect(Collectors.toMap(Heading::key, heading -> heading));
        this.targets = targets;
        this.home = home;
        this.language = language;
    }

    /** The order of storeys matters, and rows of forces are too many to keep once they are gone. */
    void apply(List<Tree> before, List<Tree> after, @Nullable Family family) {
        Map<List<String>, Tree.Mapping> earlier = byIdentity(before);
        Map<List<String>, Tree.Mapping> wanted = byIdentity(after);
        Map<String, Set<String>> importedKeys = new HashMap<>();
        wanted.values().stream()
                .filter(row -> family == Family.FORCES && isImported(row))
                .forEach(row -> importedKeys.merge(
                        row.text(Heading.OWNER.key()),
                        row.entries().keySet(),
                        (one, other) -> other.size() < one.size() ? other : one));
        earlier.forEach((identity, row) -> {
            if (!wanted.containsKey(identity)) {
                Set<String> usual = importedKeys.getOrDefault(row.text(Heading.OWNER.key()), OF_IMPORTED_FORCES);
                retire(
                        row,
                        family == Family.FORCES
                                && isImported(row)
                                && row.entries().keySet().stream()
                                        .allMatch(key -> key.equals("source")
                                                || (usual.contains(key) && OF_IMPORTED_FORCES.contains(key))));
            }
        });
        int last = -1;
        int end = -1;
        for (Map.Entry<List<String>, Tree.Mapping> row : wanted.entrySet()) {
            Tree.Mapping old = earlier.get(row.getKey());
            if (old != null
                    && (family != Family.STOREY
                            || targetOf(old).rowOf(old.place().line()) > last)) {
                last = targetOf(old).rowOf(old.place().line());
                write(targetOf(old), last, old, row.getValue());
                continue;
            } else if (old != null) {
                retire(old, false);
            }
            Target target = home.get();
            if (family == Family.STOREY) {
                last = last >= 0
                        ? last + 1
                        : earlier.values().stream()
                                .mapToInt(first ->
                                        targetOf(first).rowOf(first.place().line()))
                                .min()
                                .orElseGet(() -> endOf(target));
                editor.insertRow(target.sheet, last);
                target.inserted.add(last);
            } else {
                end = end < 0 ? endOf(target) : end + 1;
            }
            write(target, family == Family.STOREY ? last : end, Tree.Mapping.empty(Place.NOWHERE), row.getValue());
        }
    }

    /** Writes all the rows under the header of a sheet that was emptied. {@code styles} are those of its columns. */
    void stream(List<Tree> rows, Sheet streamed, Map<Integer, Integer> styles) {
        Target target = home.get();
        Map<Integer, CellStyle> styled = new HashMap<>();
        styles.forEach(
                (position, style) -> styled.put(position, streamed.getWorkbook().getCellStyleAt(style)));
        int index = target.header;
        for (Tree each : rows) {
            Row row = streamed.createRow(++index);
            ((Tree.Mapping) each).entries().forEach((key, value) -> {
                int position = positionOf(target, key);
                Cell cell = row.createCell(position);
                cell.setCellStyle(styled.get(position));
                editor.put(cell, requireNonNull(target.columns.get(position)), SheetRows.textOf(value));
            });
        }
    }

    private int positionOf(Target target, String key) {
        return target.positions.computeIfAbsent(key, lacking -> addColumn(target, requireNonNull(headings.get(key))));
    }

    private Target targetOf(Tree.Mapping row) {
        return requireNonNull(targets.get(row.place().file()));
    }

    /** Parts without ids are told apart by their order. */
    private static Map<List<String>, Tree.Mapping> byIdentity(List<Tree> rows) {
        Map<List<String>, Tree.Mapping> identified = new LinkedHashMap<>();
        Map<List<String>, Integer> counts = new HashMap<>();
        for (Tree each : rows) {
            Tree.Mapping row = (Tree.Mapping) each;
            List<String> name = Stream.of(Heading.OWNER, Heading.LIST, Heading.ID, Heading.BY_STOREY)
                    .map(heading -> row.text(heading.key()))
                    .toList();
            identified.put(
                    identified.containsKey(name)
                            ? Stream.concat(
                                            name.stream(),
                                            Stream.of(counts.merge(name, 1, Integer::sum)
                                                    .toString()))
                                    .toList()
                            : name,
                    row);
        }
        return identified;
    }

    private void write(Target target, int row, Tree.Mapping before, Tree.Mapping after) {
        Stream.concat(after.entries().keySet().stream(), before.entries().keySet().stream())
                .distinct()
                .forEach(key -> {
                    String was = SheetRows.textOf(before.entries().get(key));
                    String now = SheetRows.textOf(after.entries().get(key));
                    if (!was.equals(now)) {
                        int position = positionOf(target, key);
                        editor.change(
                                target.sheet, row, position, requireNonNull(target.columns.get(position)), was, now);
                    }
                });
    }

    private int addColumn(Target target, Heading heading) {
        Row header = target.sheet.getRow(target.header);
        editor.label(
                target.sheet,
                target.header,
                target.width,
                heading.header(language),
                header == null ? null : header.getCell(Math.max(header.getFirstCellNum(), 0)));
        target.sheet.setColumnWidth(target.width, NEW_COLUMN_WIDTH);
        Field field = heading.field();
        target.columns.put(
                target.width,
                new SheetColumn(heading, field == null ? HeaderUnit.NONE : new HeaderUnit(field.unit(), 0)));
        return target.width++;
    }

    /** The row stays, marked so that it is no longer read. One of forces goes, unless the user wrote in it. */
    private void retire(Tree.Mapping row, boolean isDisposable) {
        Target target = targetOf(row);
        int index = target.rowOf(row.place().line());
        editor.part(target.sheet, index);
        Row cells = target.sheet.getRow(index);
        if (editor.feedsFormulas(target.sheet)) {
            editor.staleSheets().add(target.sheet.getSheetName());
        }
        if (isDisposable && !editor.feedsFormulas(target.sheet) && !holdsUsersWork(cells, target)) {
            target.sheet.removeRow(cells);
        } else {
            String key = (row.get(Heading.OWNER.key()) == null ? Heading.ID : Heading.OWNER).key();
            editor.label(
                    target.sheet,
                    index,
                    requireNonNull(target.positions.get(key)),
                    SheetTable.RETIRED.in(language) + row.text(key),
                    null);
        }
    }

    private static boolean isImported(Tree.Mapping row) {
        return !row.text("source").isEmpty() || Provenance.isCombinedByImport(row.id());
    }

    private static boolean holdsUsersWork(Row row, Target target) {
        for (Cell cell : row) {
            if (cell.getCellType() == CellType.FORMULA
                    || cell.getCellComment() != null
                    || (cell.getCellType() != CellType.BLANK && !target.columns.containsKey(cell.getColumnIndex()))) {
                return true;
            }
        }
        return false;
    }

    /** The first row after all that holds anything. */
    private static int endOf(Target target) {
        int last = target.sheet.getLastRowNum();
        while (last > target.header && isEmpty(target.sheet.getRow(last))) {
            last--;
        }
        return Math.max(last, target.header) + 1;
    }

    private static boolean isEmpty(@Nullable Row row) {
        return row == null
                || java.util.stream.StreamSupport.stream(row.spliterator(), false)
                        .allMatch(cell -> cell.getCellType() == CellType.BLANK && cell.getCellComment() == null);
    }
}
