package org.clausecheck.engine.internal.eval.node;

import static java.util.Objects.requireNonNull;

import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code if}. An unknown test takes neither branch. */
public final class Piecewise extends ColumnarNode {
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
    protected double[] column(Scope scope, Rows rows) {
        double[] holds = rows.sharedColumn(test, scope);
        Rows taking = rows.where(holds, true);
        if (taking == null || taking == rows) {
            return rows.sharedColumn(taking == null ? no : yes, scope);
        }
        // A steady branch needs no rows of its own.
        Rows rest = ExpressionKey.of(no).isSteady() ? rows : requireNonNull(rows.where(holds, false));
        return rows.merge(holds, taking.sharedColumn(yes, scope), rest.sharedColumn(no, scope));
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
