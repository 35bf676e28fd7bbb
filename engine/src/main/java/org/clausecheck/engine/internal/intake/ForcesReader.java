package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.io.FlatRows;
import org.clausecheck.io.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** Reads lists of load combinations of one type into columns. Members mostly repeat the ids and words of the last. */
final class ForcesReader {
    private static final List<String> OTHER_KEYS = List.of("id", "note", "source");

    private static final int NOTE = OTHER_KEYS.indexOf("note");
    private static final int SOURCE = OTHER_KEYS.indexOf("source");

    private final FactType type;
    private final Values values;
    private final Faults faults;
    private final ForceColumn[] columns;

    /** Those of the columns, then the others, then those that only other packs read. */
    private final List<String> keys;

    private final int required;
    private Order order = new Order(List.of(), List.of(), new int[0]);

    /** Ids as they were written, and sorted, and for each that was written its row; -1 for one that is refused. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Order(List<char[]> written, List<String> sorted, int[] rows) {}

    ForcesReader(FactType type, Values values) {
        this.type = type;
        this.values = values;
        this.faults = values.faults();
        this.columns = type.fields().stream().map(ForceColumn::new).toArray(ForceColumn[]::new);
        this.keys = Stream.of(
                        type.fields().stream().map(Field::key),
                        OTHER_KEYS.stream(),
                        values.vocabulary().writableOn(type).stream()
                                .map(Field::key)
                                .filter(key -> type.positionOf(key) < 0))
                .flatMap(each -> each)
                .toList();
        this.required = (int) type.fields().stream()
                .filter(field -> field.has(Field.Trait.REQUIRED))
                .count();
    }

    /** Null if the list is empty, which says no more than an absent one. */
    @Nullable
    ForceTable read(Tree list, String path) {
        FlatRows items = FlatRows.of(faults.items(list, path));
        int[] columnOfKey = new int[items.keys().size()];
        Arrays.setAll(columnOfKey, key -> keys.indexOf(items.keys().get(key)));
        if (!repeatsIds(items)) {
            order = sort(items, path);
        }
        int size = order.sorted().size();
        double[][] table = new double[columns.length][];
        for (int column = 0; column < table.length; column++) {
            table[column] = new double[size];
            Arrays.fill(table[column], Double.NaN);
        }
        String[] sources = new String[size];
        Arrays.fill(sources, "");
        for (int item = 0; item < items.size(); item++) {
            int row = order.rows()[item];
            if (row >= 0 && !readQuickly(items, item, columnOfKey, table, sources)) {
                Tree.Mapping written = (Tree.Mapping) items.get(item);
                sources[row] = written.text("source");
                readCarefully(written, path + "[" + written.id() + "]", table, row);
            }
        }
        return size == 0 ? null : new ForceTable(order.sorted(), table, Arrays.asList(sources));
    }

    /** False if anything in the row is new or at fault, or if it has a note, which may hide a value. */
    private boolean readQuickly(FlatRows items, int item, int[] columnOfKey, double[][] table, String[] sources) {
        int row = order.rows()[item];
        int given = 0;
        char[] text = items.text();
        int cell = items.firstCell(item);
        for (int end = items.endCell(item), from = items.start(cell); cell < end; cell++) {
            int column = columnOfKey[items.keyOf(cell)];
            int to = items.end(cell);
            if (column < 0 || (column == columns.length + NOTE && to > from)) {
                return false;
            } else if (column < columns.length && to > from) {
                table[column][row] = columns[column].read(text, from, to);
                if (Double.isNaN(table[column][row])) {
                    return false;
                }
                given += columns[column].isRequired() ? 1 : 0;
            } else if (column == columns.length + SOURCE) {
                sources[row] = new String(text, from, to - from);
            }
            from = to;
        }
        return given == required && items.isRow(item);
    }

    private void readCarefully(Tree.Mapping written, String path, double[][] table, int row) {
        for (int column = 0; column < columns.length; column++) {
            Field field = columns[column].field();
            Tree cell = values.given(field, written);
            if (cell != null) {
                table[column][row] = values.read(type, field, cell, path + "." + field.key());
                if (!Double.isNaN(table[column][row])) {
                    columns[column].learn(written.text(field.key()), table[column][row]);
                }
            } else if (values.constraints().isRequired(type, column)) {
                Binder.reportAbsent(field, written, keys, path, faults);
            }
        }
        faults.refuseOtherKeys(written, keys, type::fields, path);
    }

    /** Whether it has just the ids of the last list, which were sound. */
    private boolean repeatsIds(FlatRows items) {
        int key = items.keys().indexOf("id");
        boolean same = items.size() == order.written().size()
                && items.size() == order.sorted().size();
        for (int item = 0; same && item < items.size(); item++) {
            int cell = items.firstCell(item);
            while (cell < items.endCell(item) && items.keyOf(cell) != key) {
                cell++;
            }
            same = cell < items.endCell(item)
                    && ForceColumn.spells(order.written().get(item), items.text(), items.start(cell), items.end(cell));
        }
        return same;
    }

    private Order sort(List<Tree> items, String path) {
        List<char[]> written = new ArrayList<>();
        SortedMap<String, Integer> positions = new TreeMap<>(NaturalOrder::compare);
        for (Tree item : items) {
            if (faults.mapping(item, path).isPresent()
                    && (item.id().isEmpty() || positions.put(item.id(), written.size()) != null)) {
                faults.add(
                        "id",
                        ((Tree.Mapping) item).placeOf("id"),
                        path,
                        "每个荷载组合都应有互不相同的 id。",
                        "Each load combination needs an id of its own.");
            }
            if (item instanceof Tree.Mapping row) {
                faults.refuseSwallowedKey(row, path);
            }
            written.add(item.id().toCharArray());
        }
        int[] rows = new int[items.size()];
        Arrays.fill(rows, -1);
        int row = 0;
        for (int position : positions.values()) {
            rows[position] = row++;
        }
        return new Order(written, List.copyOf(positions.keySet()), rows);
    }
}
