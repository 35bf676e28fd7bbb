package org.clausecheck.engine.internal.eval.node;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Variation;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code x = solve(left == right, low, high)}: the value of the symbol being defined that balances an equation. */
public final class Root extends Node {
    private static final double ACCURACY = 1e-13;
    private static final List<Note> NO_ROOT =
            List.of(Note.of(Note.Kind.OUTSIDE, new Text("方程在适用范围内无解", "the equation has no solution in its range")));

    private final Symbol unknown;
    private final Node low;
    private final Node high;
    private final BitSet affected;
    private @Nullable Node imbalance;

    /** Leaves the solver when the equation has no value. */
    private static final class Undecided extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Undecided() {
            super(null, null, false, false);
        }
    }

    public Root(Type type, Expr written, Symbol unknown, Node low, Node high, BitSet affected) {
        super(type, written);
        this.unknown = unknown;
        this.low = low;
        this.high = high;
        this.affected = affected;
    }

    /** The left side less the right. Set later, since it reads the unknown. */
    public void setImbalance(Node imbalance) {
        this.imbalance = imbalance;
    }

    @Override
    public double value(Scope scope) {
        double from = low.value(scope);
        double to = high.value(scope);
        if (Double.isNaN(from + to)) {
            return Double.NaN;
        }
        try {
            if (from > to || imbalanceAt(from, scope) * imbalanceAt(to, scope) > 0) {
                scope.context().note(NO_ROOT);
                return Double.NaN;
            }
            return new BrentSolver(ACCURACY, ACCURACY * (to - from), 0)
                    .findRoot(trial -> imbalanceAt(trial, scope), from, to);
        } catch (Undecided undecided) {
            return Double.NaN;
        }
    }

    @Override
    public Expr show(Scope scope, Display display) {
        if (display.inSymbols() && !Double.isNaN(scope.value(unknown))) {
            // The working then has the equation's terms, at the root.
            requireNonNull(imbalance).show(scope, display);
        }
        return super.show(scope, display);
    }

    private double imbalanceAt(double trial, Scope scope) {
        Variation.Replacement replacement = new Variation.Replacement(
                scope.subject(), unknown, trial, scope.context().notes(), this, scope, "");
        double value = requireNonNull(imbalance).value(new Variation("", List.of(replacement), affected).view(scope));
        if (Double.isNaN(value)) {
            throw new Undecided();
        }
        return value;
    }
}
