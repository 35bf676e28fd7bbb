package org.clausecheck.engine.internal.eval.node;

import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;

/** A number, a choice, or yes or no. */
public final class Constant extends ColumnarNode {
    private final double value;

    public Constant(Type type, Expr written, double value) {
        super(type, written);
        this.value = value;
    }

    public double value() {
        return value;
    }

    @Override
    public double value(Scope scope) {
        return value;
    }

    @Override
    protected double[] column(Scope scope, Rows rows) {
        return Rows.uniform(value);
    }

    @Override
    protected ExpressionKey findKey() {
        return ExpressionKey.of(value);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return written();
    }
}
