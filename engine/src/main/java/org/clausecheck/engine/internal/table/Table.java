package org.clausecheck.engine.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Csv;

/** A keyed, banded or interpolated table. It never extrapolates. */
public final class Table {
    /** Values are in base units, and NaN where the standard gives none. */
    public record Row(List<Entry> entries, List<Double> values, boolean unsourced, Place place) {
        double point(int column) {
            return ((Entry.Band) entries.get(column)).low();
        }
    }

    /**
     * The result of a look-up.
     *
     * @param value NaN if the table has no answer
     * @param unsourced whether a row that was used is marked as recalled from memory
     */
    public record Answer(double value, boolean unsourced) {
        static final Answer NONE = new Answer(Double.NaN, false);
    }

    private final String id;
    private final Csv csv;
    private final List<Column> inputs;
    private final List<Column> outputs;
    private final List<String> outputNames;
    private final List<Row> rows;

    public Table(String id, Csv csv, List<Column> inputs, List<Column> outputs, List<Row> rows) {
        this.id = id;
        this.csv = csv;
        this.inputs = inputs;
        this.outputs = outputs;
        this.rows = rows;
        this.outputNames = outputs.stream().map(Column::name).toList();
    }

    public String id() {
        return id;
    }

    public Place place() {
        return csv.header().place();
    }

    /** The cells as written. */
    public Csv csv() {
        return csv;
    }

    /** The columns that are looked up by, in order. */
    public List<Column> inputs() {
        return inputs;
    }

    public List<Column> outputs() {
        return outputs;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The position of a value column among {@link #outputs}, or -1. */
    public int outputNamed(String name) {
        return outputNames.indexOf(name);
    }

    /** The choices that a text column can give. */
    public Set<String> keysOf(int output) {
        return rows.stream()
                .map(row -> row.values().get(output))
                .filter(code -> !code.isNaN())
                .map(Keys::of)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether some row answers to this choice in a key column. */
    public boolean lists(int input, String key) {
        int code = Keys.code(key);
        for (Row row : rows) {
            if (row.entries().get(input).matches(code, true)) {
                return true;
            }
        }
        return false;
    }

    /** {@code areKeys} says which of the values are codes of choices. */
    public Answer lookUp(int output, double[] values, boolean[] areKeys) {
        List<Row> matching = new ArrayList<>();
        for (Row row : rows) {
            boolean matches = true;
            for (int i = 0; matches && i < values.length; i++) {
                matches = inputs.get(i).role().isGrid() || row.entries().get(i).matches(values[i], areKeys[i]);
            }
            if (matches) {
                matching.add(row);
            }
        }
        return between(matching, 0, output, values);
    }

    private Answer between(List<Row> candidates, int column, int output, double[] values) {
        if (candidates.isEmpty()) {
            return Answer.NONE;
        }
        if (column == values.length) {
            return new Answer(
                    candidates.get(0).values().get(output), candidates.get(0).unsourced());
        }
        Column.Role role = inputs.get(column).role();
        if (!role.isGrid()) {
            return between(candidates, column + 1, output, values);
        }
        double value = values[column];
        double low = Double.NaN;
        double high = Double.NaN;
        for (Row row : candidates) {
            double point = row.point(column);
            low = Operator.AT_MOST.holds(point, value) && !(low >= point) ? point : low;
            high = Operator.AT_LEAST.holds(point, value) && !(high <= point) ? point : high;
        }
        Answer below = between(at(candidates, column, low), column + 1, output, values);
        if (low == high) {
            return below;
        }
        Answer above = between(at(candidates, column, high), column + 1, output, values);
        double result =
                switch (role) {
                    case HIGHEST -> Math.max(below.value(), above.value());
                    case LOWEST -> Math.min(below.value(), above.value());
                    default -> below.value() + (above.value() - below.value()) * (value - low) / (high - low);
                };
        return new Answer(result, below.unsourced() || above.unsourced());
    }

    private static List<Row> at(List<Row> candidates, int column, double point) {
        List<Row> there = new ArrayList<>();
        for (Row row : candidates) {
            if (row.point(column) == point) {
                there.add(row);
            }
        }
        return there;
    }
}
