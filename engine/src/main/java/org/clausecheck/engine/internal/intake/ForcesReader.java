package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.domain.internal.unit.Quantity;
import org.clausecheck.domain.internal.unit.Unit;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.source.FlatEntries;
import org.clausecheck.engine.internal.source.NaturalOrder;
import org.clausecheck.engine.internal.source.Tree;
import org.jspecify.annotations.Nullable;

/** Reads lists of load combinations of one type into columns. Members mostly repeat the ids and words of the last. */
final class ForcesReader {
    private final FactType type;
    private final Values values;
    private final Faults faults;
    private final List<String> known;
    private final List<Column> columns;
    private Order order = new Order(List.of(), List.of(), List.of());

    /** Ids as they were written, and sorted, with where each of those was written. */
    private record Order(List<String> written, List<String> sorted, List<Integer> positions) {}

    /** Remembers what {@link Values} accepted for a field, and takes the like without asking again. */
    private final class Column {
        private final Field field;
        private final boolean required;
        private String word = "";
        private double code = Double.NaN;
        private @Nullable Unit unit;
        private double low = Double.POSITIVE_INFINITY;
        private double high = Double.NEGATIVE_INFINITY;

        Column(Field field) {
            this.field = field;
            this.required = values.constraints().isRequired(type, field);
        }

        double read(String text, Tree.Mapping row, String path) {
            Quantity quantity = field.kind() == Field.Kind.NUMBER && !text.isEmpty()
                    ? Quantity.parse(text).orElse(null)
                    : null;
            if (quantity != null && isInLastUnit(quantity)) {
                double value = quantity.toBase(field.unit());
                if (value >= low && value <= high) {
                    return value;
                }
            } else if (!Double.isNaN(code) && text.equals(word)) {
                return code;
            }
            Tree written = text.isEmpty() && row.entries() instanceof FlatEntries ? null : row.get(field.key());
            if (written == null) {
                if (required) {
                    Binder.reportAbsent(field, row, pathOf(row, path), faults);
                }
                return Double.NaN;
            }
            double value = values.read(type, field, written, pathOf(row, path) + "." + field.key());
            if (quantity != null && !Double.isNaN(value)) {
                unit = quantity.unit();
                low = Math.min(low, value);
                high = Math.max(high, value);
            }
            word = text;
            code = value;
            return value;
        }

        @SuppressWarnings("ReferenceEquality") // A spelling is parsed to one object; another merely takes longer.
        private boolean isInLastUnit(Quantity quantity) {
            return quantity.unit() == unit;
        }
    }

    ForcesReader(FactType type, Values values) {
        this.type = type;
        this.values = values;
        this.faults = values.faults();
        this.known = Stream.concat(type.fields().stream().map(Field::key), Stream.of("id", "note", "source"))
                .toList();
        this.columns = type.fields().stream().map(Column::new).toList();
    }

    /** Null if the list is empty, which says no more than an absent one. */
    @Nullable
    ForceTable read(Tree list, String path) {
        List<Tree.Mapping> rows = new ArrayList<>();
        List<String> ids = new ArrayList<>();
        for (Tree item : faults.items(list, path)) {
            faults.mapping(item, path).ifPresent(row -> {
                rows.add(row);
                ids.add(row.id());
            });
        }
        if (!ids.equals(order.written()) || order.sorted().size() != ids.size()) {
            order = sort(rows, ids, path);
        }
        int size = order.sorted().size();
        double[][] table = new double[columns.size()][size];
        String[] sources = new String[size];
        for (int index = 0; index < size; index++) {
            Tree.Mapping row = rows.get(order.positions().get(index));
            sources[index] = row.text("source");
            int recognised = sources[index].isEmpty() ? 1 : 2;
            for (int column = 0; column < table.length; column++) {
                String text = row.text(columns.get(column).field.key());
                table[column][index] = columns.get(column).read(text, row, path);
                recognised += text.isEmpty() ? 0 : 1;
            }
            if (recognised != row.entries().size()) {
                faults.refuseOtherKeys(row, known, pathOf(row, path));
            }
        }
        return size == 0 ? null : new ForceTable(order.sorted(), table, List.of(sources));
    }

    private Order sort(List<Tree.Mapping> rows, List<String> ids, String path) {
        SortedMap<String, Integer> positions = new TreeMap<>(NaturalOrder::compare);
        for (int position = 0; position < ids.size(); position++) {
            if (ids.get(position).isEmpty() || positions.put(ids.get(position), position) != null) {
                faults.add(
                        "id",
                        rows.get(position).placeOf("id"),
                        path,
                        "每个荷载组合都应有互不相同的 id。",
                        "Each load combination needs an id of its own.");
            }
        }
        return new Order(ids, List.copyOf(positions.keySet()), List.copyOf(positions.values()));
    }

    private static String pathOf(Tree.Mapping row, String path) {
        return path + "[" + row.id() + "]";
    }
}
