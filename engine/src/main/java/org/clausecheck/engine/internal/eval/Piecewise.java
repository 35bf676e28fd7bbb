package org.clausecheck.engine.internal.eval;

import static java.util.Objects.requireNonNull;

import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code if}. An unknown test takes neither branch. */
public final class Piecewise extends Node {
    private final Node test;
    private final Node yes;
    private final Node no;

    public Piecewise(Type type, Expr written, Node test, Node yes, Node no) {
        super(type, written);
        this.test = test;
        this.yes = yes;
        this.no = no;
    }

    @Override
    public double value(Scope scope) {
        Node branch = branch(scope);
        return branch == null ? Double.NaN : branch.value(scope);
    }

    @Override
    public @Nullable Object target(Scope scope) {
        Node branch = branch(scope);
        return branch == null ? null : branch.target(scope);
    }

    @Override
    public double judge(Scope scope) {
        Node branch = branch(scope);
        return branch == null ? super.judge(scope) : branch.judge(scope);
    }

    @Override
    public double[] column(Scope scope, Rows rows) {
        double[] holds = test.sharedColumn(scope, rows);
        Rows taking = rows.where(holds, true);
        if (taking == null || taking == rows) {
            return (taking == null ? no : yes).sharedColumn(scope, rows);
        }
        // A steady branch needs no rows of its own.
        Rows rest = no.shape().isSteady() ? rows : requireNonNull(rows.where(holds, false));
        return rows.merge(holds, yes.sharedColumn(scope, taking), no.sharedColumn(scope, rest));
    }

    @Override
    public Expr show(Scope scope, Display display) {
        Node branch = branch(scope);
        if (branch == null) {
            return new Expr.If(test.show(scope, display), yes.written(), no.written(), place());
        }
        display.because(test, scope, branch == yes);
        return branch.show(scope, display);
    }

    @Override
    public boolean isUnguardedDifference() {
        return yes.isUnguardedDifference() || no.isUnguardedDifference();
    }

    private @Nullable Node branch(Scope scope) {
        double holds = test.value(scope);
        return Double.isNaN(holds) ? null : holds != 0 ? yes : no;
    }
}
