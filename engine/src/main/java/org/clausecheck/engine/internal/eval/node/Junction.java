package org.clausecheck.engine.internal.eval.node;

import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.eval.Comparison;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Joins yes, no and unknown by {@code and} or {@code or}. A term that settles the whole makes the doubts about the
 * others irrelevant; otherwise one unknown term leaves the whole unknown.
 */
final class Junction {
    private final Context context;
    private final double settling;
    private final boolean judging;
    private final Notes before;
    private double result;
    private boolean allFailed = true;
    private @Nullable Comparison governing;

    /** {@code judging} keeps the comparison that governs. */
    Junction(Context context, boolean all, boolean judging) {
        this.context = context;
        this.settling = all ? 0 : 1;
        this.judging = judging;
        this.result = 1 - settling;
        this.before = context.notes();
    }

    /** Takes a term, and says whether it settles the whole. */
    boolean add(Node term, Scope scope) {
        Notes earlier = context.takeNotes();
        double value = judging ? term.judge(scope) : term.value(scope);
        Notes own = context.notes();
        if (value == settling) {
            context.setNotes((Double.isNaN(result) ? before : earlier).plus(own));
            result = value;
            governing = judging ? context.deciding().copy() : null;
            return true;
        }
        context.setNotes(earlier.plus(own));
        if (Double.isNaN(value)) {
            doubt(own);
        } else if (judging) {
            consider(context.deciding());
        }
        return false;
    }

    /** Takes a term that is unknown for the reasons given. */
    void doubt(Notes reasons) {
        result = Double.NaN;
        allFailed &= reasons.doubt() == Status.FAIL;
    }

    double result() {
        if (Double.isNaN(result) && settling == 1 && !allFailed) {
            // One alternative failed its guard, but another may yet hold.
            context.setNotes(before.plus(context.notes().without(Note.Kind.FAILED)));
        }
        if (judging && governing != null && !Double.isNaN(result)) {
            context.deciding().set(governing);
        } else if (judging) {
            context.deciding().clear();
        }
        return result;
    }

    /** Of terms that all hold the tightest governs; of alternatives that all fail, the nearest. */
    static boolean governs(double utilisation, double best, boolean all) {
        return Double.isNaN(best) || (all ? utilisation > best : utilisation < best);
    }

    private void consider(Comparison comparison) {
        double utilisation = comparison.utilisation();
        double best = governing == null ? Double.NaN : governing.utilisation();
        if (comparison.exists() && governs(utilisation, best, settling == 0)) {
            governing = comparison.copy();
        }
    }
}
