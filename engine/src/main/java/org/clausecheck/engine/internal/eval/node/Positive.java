package org.clausecheck.engine.internal.eval.node;

import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code positive(x)}: keeps a denominator from passing through its pole. */
public final class Positive extends ColumnarNode {
    private final Node inner;
    private final Node otherwise;

    /** {@code otherwise} is null to end outside the standard. */
    public Positive(Expr written, Node inner, @Nullable Node otherwise) {
        super(inner.type(), written);
        this.inner = inner;
        this.otherwise = otherwise == null ? new Noted(written, NO_VALUE, null) : otherwise;
    }

    @Override
    public double value(Scope scope) {
        double value = inner.value(scope);
        return value <= 0 ? otherwise.value(scope) : value;
    }

    @Override
    protected double[] column(Scope scope, Rows rows) {
        double[] values = rows.column(inner, scope);
        for (int i = Math.min(values.length, rows.size()) - 1; i >= 0; i--) {
            if (values[i] <= 0) {
                return super.column(scope, rows);
            }
        }
        return values;
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return inner.value(scope) <= 0 && !Double.isNaN(value(scope))
                ? otherwise.show(scope, display)
                : inner.show(scope, display);
    }
}
