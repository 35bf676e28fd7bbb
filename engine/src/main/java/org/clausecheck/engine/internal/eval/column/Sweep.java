package org.clausecheck.engine.internal.eval.column;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.clausecheck.engine.internal.eval.CombinationSet;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Notes;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates formulas for all the load combinations of one subject at once, a column at a time, which walks a formula
 * once and not once for each row.
 *
 * <p>A column has a value for each of some {@link Rows}, or has length 1 and holds for them all. A node is evaluated
 * for just the rows that reach it, so the notes that gather are those of all the rows together. An unknown value
 * {@linkplain #abandon abandons} the attempt, and the caller goes row by row: what a doubt means is written only there.
 */
public final class Sweep implements Context.ColumnStore {
    /** How many numbers are kept for the next formula on the same subject. */
    private static final int MOST_KEPT = 1 << 20;

    private final Context context;
    private final List<double[]> spare = new ArrayList<>();
    private final List<Rows> selections = new ArrayList<>();
    private @Nullable CombinationSet forces;
    private int[] chosen = {};
    private int used;
    private long kept;
    private int depth;

    /** Leaves an attempt. */
    private static final class Abandoned extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Abandoned() {
            super(null, null, false, false);
        }
    }

    private Sweep(Context context) {
        this.context = context;
    }

    /** What {@code work} makes of all the rows; null, with the notes as they were, if it must be done row by row. */
    public static <T> @Nullable T attempt(CombinationSet forces, Function<Rows, T> work) {
        if (forces.size() < 2 || !(forces.holder().context().columnStore(Sweep::new) instanceof Sweep shared)) {
            return null;
        }
        // A formula may sweep another subject's combinations in the middle of its own.
        return (shared.depth == 0 || shared.isOver(forces) ? shared : new Sweep(shared.context)).run(forces, work);
    }

    /** To be thrown inside {@link #attempt}. */
    public static RuntimeException abandon() {
        return new Abandoned();
    }

    Context context() {
        return context;
    }

    CombinationSet forces() {
        return requireNonNull(forces);
    }

    /** An array with room for every row, which lasts until the sweep turns to another subject. */
    double[] column() {
        if (used == spare.size()) {
            spare.add(new double[chosen.length]);
        }
        kept += chosen.length;
        return spare.get(used++);
    }

    /** Counts a remembered column towards what is kept. */
    void remembered() {
        kept += MOST_KEPT / 500;
    }

    /** Room for the row numbers that {@link #selection} is to be made of. */
    int[] chosen() {
        return chosen;
    }

    /** Equal selections are one object, so that what is worked out for one formula serves the next. */
    Rows selection(int count) {
        for (Rows known : selections) {
            if (known.are(chosen, count)) {
                return known;
            }
        }
        Rows rows = new Rows(this, Arrays.copyOf(chosen, count));
        selections.add(rows);
        return rows;
    }

    @SuppressWarnings("ReferenceEquality") // The very same table is meant.
    private boolean isOver(CombinationSet other) {
        return forces != null
                && forces.table() == other.table()
                && forces.holder().subject() == other.holder().subject();
    }

    private <T> @Nullable T run(CombinationSet wanted, Function<Rows, T> work) {
        if (depth == 0 && (!isOver(wanted) || kept > MOST_KEPT)) {
            turnTo(wanted);
        }
        Notes notes = context.notes();
        Context.Combination combination = context.combination();
        boolean readForces = context.swapReadForces(false);
        depth++;
        try {
            return work.apply(selections.get(0));
        } catch (Abandoned abandoned) {
            context.setNotes(notes);
            return null;
        } finally {
            depth--;
            context.resume(combination);
            context.swapReadForces(readForces);
        }
    }

    private void turnTo(CombinationSet wanted) {
        forces = wanted;
        used = 0;
        kept = 0;
        selections.clear();
        if (chosen.length < wanted.size()) {
            chosen = new int[wanted.size()];
            spare.clear();
        }
        Arrays.setAll(chosen, row -> row);
        selection(wanted.size());
    }
}
