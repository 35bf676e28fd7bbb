package org.clausecheck.engine.internal.eval.column;

import java.util.Arrays;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.jspecify.annotations.Nullable;

/** Some of the load combinations of a {@link Sweep}, in order; never none. A column is never changed once it is made. */
public final class Rows {
    /** Columns of whether a requirement holds, and of its utilisation, which is NaN where there is none. */
    @SuppressWarnings("ArrayRecordComponent") // Columns must stay primitive.
    public record Verdicts(double[] holds, double[] utilisations) {}

    /** The column of a symbol or a node, with the notes of all these rows. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(
            Scope scope,
            Object source,
            double[] column,
            Notes notes,
            @Nullable Known next) {}

    /** How a test divided these rows. Those that failed it are picked when they are asked for. */
    private static final class Split {
        private final double[] test;
        private final @Nullable Rows holding;
        private final @Nullable Split next;
        private @Nullable Rows failing;

        Split(double[] test, @Nullable Rows holding, @Nullable Split next) {
            this.test = test;
            this.holding = holding;
            this.next = next;
        }
    }

    private final Sweep sweep;
    private final Context context;
    private final int[] rows;
    private final Context.Combination first;
    private @Nullable Known known;
    private @Nullable Split splits;

    Rows(Sweep sweep, int[] rows) {
        this.sweep = sweep;
        this.context = sweep.context();
        this.rows = rows;
        this.first = context.combinationAt(
                sweep.forces().holder().subject(), sweep.forces().table(), rows[0]);
    }

    /** The value at a position of a column of either kind. */
    public static double at(double[] column, int position) {
        return column[column.length == 1 ? 0 : position];
    }

    /** A column of one value. */
    public static double[] uniform(double value) {
        if (Double.isNaN(value)) {
            throw Sweep.abandon();
        }
        return new double[] {value};
    }

    public int size() {
        return rows.length;
    }

    /** The row of the table that stands at a position. */
    public int row(int position) {
        return rows[position];
    }

    /** Those for which a test is {@code wanted}; null if there is none. */
    public @Nullable Rows where(double[] test, boolean wanted) {
        if (test.length == 1) {
            return (test[0] != 0) == wanted ? this : null;
        }
        Split split = splits;
        while (split != null && split.test != test) {
            split = split.next;
        }
        if (split == null) {
            split = new Split(test, select(test, true), splits);
            splits = split;
        }
        if (wanted || split.holding == this || split.holding == null) {
            return wanted ? split.holding : split.holding == null ? this : null;
        }
        if (split.failing == null) {
            split.failing = select(test, false);
        }
        return split.failing;
    }

    private @Nullable Rows select(double[] test, boolean wanted) {
        int[] chosen = sweep.chosen();
        int unwanted = wanted ? 0 : 1;
        int count = 0;
        for (int i = 0; i < rows.length; i++) {
            // Without a branch, which the signs of forces would keep mispredicting.
            chosen[count] = rows[i];
            count += (int) test[i] ^ unwanted;
        }
        return count == 0 ? null : count == rows.length ? this : sweep.selection(count);
    }

    boolean are(int[] others, int count) {
        return count == rows.length && Arrays.equals(rows, 0, count, others, 0, count);
    }

    /** A column to be filled. */
    public double[] fresh() {
        return sweep.column();
    }

    /** A column with a value at every position. */
    public double[] spread(double[] column) {
        if (column.length > 1) {
            return column;
        }
        double[] spread = fresh();
        Arrays.fill(spread, 0, rows.length, column[0]);
        return spread;
    }

    /** Joins the columns of the rows where a test holds and of those where it does not. */
    public double[] merge(double[] test, double[] yes, double[] no) {
        double[] merged = fresh();
        int yesStep = yes.length == 1 ? 0 : 1;
        int noStep = no.length == 1 ? 0 : 1;
        int nextYes = 0;
        int nextNo = 0;
        for (int i = 0; i < rows.length; i++) {
            if (test[i] != 0) {
                merged[i] = yes[nextYes];
                nextYes += yesStep;
            } else {
                merged[i] = no[nextNo];
                nextNo += noStep;
            }
        }
        return merged;
    }

    public double[] requireFinite(double[] column) {
        if (!Columns.within(column, -Double.MAX_VALUE, Double.MAX_VALUE, rows.length)) {
            throw Sweep.abandon();
        }
        return column;
    }

    /** Whether the table is the one that is swept. */
    @SuppressWarnings("ReferenceEquality")
    boolean areOf(ForceTable table) {
        return first.table() == table;
    }

    /** These rows of a column of the table; null if none of them has a value. */
    double @Nullable [] gather(double[] given) {
        double[] column = given;
        if (rows.length < given.length) {
            column = fresh();
            for (int i = 0; i < rows.length; i++) {
                column[i] = given[rows[i]];
            }
        }
        int absent = 0;
        while (absent < rows.length && Double.isNaN(column[absent])) {
            absent++;
        }
        return absent == rows.length ? null : requireFinite(column);
    }

    /** As {@link Node#value}, for all these rows at once. */
    public double[] column(Node node, Scope scope) {
        return node instanceof ColumnarNode columnar ? columnar.column(scope, this) : valuesOneByOne(node, scope);
    }

    /** As {@link #column}, and kept for the next formula of the same {@link ExpressionKey}. */
    public double[] sharedColumn(Node node, Scope scope) {
        if (!(node instanceof ColumnarNode columnar)) {
            return valuesOneByOne(node, scope);
        }
        ExpressionKey key = columnar.key();
        if (key.isSteady()) {
            return uniform(node.value(scope));
        }
        return key.isKept() ? kept(key.keeper(scope), key.identity(), columnar) : columnar.column(scope, this);
    }

    /** As {@link Node#judge}, for all these rows at once. */
    public Verdicts verdicts(Node node, Scope scope) {
        return node instanceof ColumnarNode columnar ? columnar.verdicts(scope, this) : verdictsOneByOne(node, scope);
    }

    /** The subject that a node leads to, if that is the same in every row. */
    public @Nullable Scope steadyTarget(Node node, Scope scope) {
        enterFirst();
        Object target = node.target(scope);
        return context.swapReadForces(false) ? null : (Scope) target;
    }

    /** For a node that has no faster way. One that reads no force in the first row is the same in all. */
    double[] valuesOneByOne(Node node, Scope scope) {
        enterFirst();
        double[] start = uniform(node.value(scope));
        if (!context.swapReadForces(false)) {
            return start;
        }
        double[] column = fresh();
        column[0] = start[0];
        for (int i = 1; i < rows.length; i++) {
            sweep.forces().enter(rows[i]);
            column[i] = uniform(node.value(scope))[0];
        }
        return column;
    }

    Verdicts verdictsOneByOne(Node node, Scope scope) {
        enterFirst();
        Verdicts start = new Verdicts(
                uniform(node.judge(scope)), new double[] {context.deciding().utilisation()});
        if (!context.swapReadForces(false)) {
            return start;
        }
        Verdicts all = new Verdicts(spread(start.holds()), spread(start.utilisations()));
        for (int i = 1; i < rows.length; i++) {
            sweep.forces().enter(rows[i]);
            all.holds()[i] = uniform(node.judge(scope))[0];
            all.utilisations()[i] = context.deciding().utilisation();
        }
        return all;
    }

    /** The column of a node, worked out once for these rows. */
    private double[] kept(Scope scope, Object key, ColumnarNode node) {
        double[] column = recall(scope, key);
        if (column == null) {
            Notes outer = context.takeNotes();
            column = keep(scope, key, node.column(scope, this), outer);
        }
        return column;
    }

    /** What was kept under a key, whose notes it adds to the context's; null if nothing was. */
    double @Nullable [] recall(Scope scope, Object key) {
        for (Known each = known; each != null; each = each.next()) {
            if (each.source() == key && each.scope() == scope) {
                context.note(each.notes());
                return each.column();
            }
        }
        return null;
    }

    /** Keeps a column with the context's notes, which {@code outer}, those from before it was begun, then join. */
    double[] keep(Scope scope, Object key, double[] column, Notes outer) {
        known = new Known(scope, key, column, context.notes(), known);
        sweep.remembered();
        context.setNotes(outer.plus(known.notes()));
        return column;
    }

    private void enterFirst() {
        context.resume(first);
        context.swapReadForces(false);
    }
}
