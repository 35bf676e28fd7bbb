package org.clausecheck.engine.internal.intake;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Field;
import org.clausecheck.engine.internal.source.NaturalOrder;
import org.clausecheck.engine.internal.source.Tree;
import org.jspecify.annotations.Nullable;

/** Reads a list of load combinations into columns. */
record ForcesReader(Values values, Faults faults) {
    /** Null if the list is empty, which says no more than an absent one. */
    @Nullable
    ForceTable read(FactType type, Tree list, String path) {
        SortedMap<String, Tree.Mapping> rows = new TreeMap<>(NaturalOrder::compare);
        for (Tree item : faults.items(list, path)) {
            faults.mapping(item, path).ifPresent(row -> {
                if (row.id().isEmpty() || rows.put(row.id(), row) != null) {
                    faults.add(
                            "id",
                            row.placeOf("id"),
                            path,
                            "每个荷载组合都应有互不相同的 id。",
                            "Each load combination needs an id of its own.");
                }
            });
        }
        List<String> known = Stream.concat(type.fields().stream().map(Field::key), Stream.of("id", "note", "source"))
                .toList();
        double[][] columns = new double[type.fields().size()][rows.size()];
        int index = 0;
        for (Tree.Mapping row : rows.values()) {
            String at = path + "[" + row.id() + "]";
            faults.refuseOtherKeys(row, known, at);
            for (int column = 0; column < columns.length; column++) {
                Field field = type.fields().get(column);
                Tree value = row.get(field.key());
                columns[column][index] =
                        value == null ? Double.NaN : values.read(type, field, value, at + "." + field.key());
                if (value == null && values.constraints().isRequired(type, field)) {
                    Binder.reportAbsent(field, row, at, faults);
                }
            }
            index++;
        }
        return rows.isEmpty()
                ? null
                : new ForceTable(
                        List.copyOf(rows.keySet()),
                        columns,
                        rows.values().stream().map(row -> row.text("source")).toList());
    }
}
