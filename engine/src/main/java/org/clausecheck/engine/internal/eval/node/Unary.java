package org.clausecheck.engine.internal.eval.node;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;

/** A sign, a {@code not}, or a function of one value. */
public final class Unary extends ColumnarNode {
    /** Nearly every check takes the size of a force, so this one has a loop of its own. */
    public static final DoubleUnaryOperator ABS = Math::abs;

    private final DoubleUnaryOperator function;
    private final Node operand;

    public Unary(Type type, Expr written, DoubleUnaryOperator function, Node operand) {
        super(type, written);
        this.function = function;
        this.operand = operand;
    }

    @Override
    public double value(Scope scope) {
        double value = operand.value(scope);
        return Double.isNaN(value) ? value : finite(function.applyAsDouble(value), scope);
    }

    @Override
    protected double[] column(Scope scope, Rows rows) {
        double[] values = rows.sharedColumn(operand, scope);
        double[] results = values.length == 1 ? new double[1] : rows.fresh();
        int size = Math.min(values.length, rows.size());
        if (function == ABS) {
            for (int i = 0; i < size; i++) {
                results[i] = Math.abs(values[i]);
            }
            return results;
        }
        for (int i = 0; i < size; i++) {
            results[i] = function.applyAsDouble(values[i]);
        }
        return rows.requireFinite(results);
    }

    @Override
    protected ExpressionKey findKey() {
        return ExpressionKey.of(
                written() instanceof Expr.Apply apply ? apply.function() : written() instanceof Expr.Not ? "not" : "-",
                operand);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        Expr inner = operand.show(scope, display);
        if (written() instanceof Expr.Apply apply) {
            return new Expr.Apply(apply.function(), List.of(inner), place());
        }
        return written() instanceof Expr.Not ? new Expr.Not(inner, place()) : new Expr.Negative(inner, place());
    }

    @Override
    public boolean isUnguardedDifference() {
        return !(written() instanceof Expr.Apply apply && !apply.function().equals("sqrt"))
                && operand.isUnguardedDifference();
    }
}
