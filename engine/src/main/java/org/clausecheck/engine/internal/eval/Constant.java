package org.clausecheck.engine.internal.eval;

import org.clausecheck.engine.syntax.Expr;

/** A number, a choice, or yes or no. */
public final class Constant extends Node {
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
    public double[] column(Scope scope, Rows rows) {
        return Rows.uniform(value);
    }

    @Override
    ExpressionKey findShape() {
        return ExpressionKey.of(value);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return written();
    }
}
