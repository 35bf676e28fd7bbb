package org.clausecheck.engine.internal.eval;

import org.clausecheck.engine.internal.formula.Expr;
import org.clausecheck.engine.internal.formula.Operator;

/** A sum, difference, product, quotient or power. */
public final class Arithmetic extends Node {
    private final Operator operator;
    private final Node left;
    private final Node right;

    public Arithmetic(Type type, Expr written, Operator operator, Node left, Node right) {
        super(type, written);
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    @Override
    public double value(Scope scope) {
        double a = left.value(scope);
        double b = right.value(scope);
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return finite(apply(a, b), scope);
    }

    @Override
    public double[] column(Scope scope, Rows rows) {
        return rows.requireFinite(unchecked(scope, rows));
    }

    @Override
    boolean isPlain(Scope scope) {
        return left.isPlain(scope) && right.isPlain(scope);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return new Expr.Binary(operator, left.show(scope, display), right.show(scope, display), place());
    }

    @Override
    public boolean isUnguardedDifference() {
        return switch (operator) {
            case MINUS -> true;
            case PLUS ->
                left instanceof Arithmetic terms
                        && terms.operator.precedence() == operator.precedence()
                        && left.isUnguardedDifference();
            case TIMES -> left.isUnguardedDifference() || right.isUnguardedDifference();
            default -> left.isUnguardedDifference();
        };
    }

    private double apply(double a, double b) {
        return switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            // StrictMath gives the same digits on every machine.
            default -> b == 2 ? a * a : StrictMath.pow(a, b);
        };
    }

    /** What is not finite stays so through a sum, a product or a numerator, so only the end result is looked at. */
    private double[] unchecked(Scope scope, Rows rows) {
        double[] a = operator != Operator.POWER && left instanceof Arithmetic inner
                ? inner.unchecked(scope, rows)
                : left.column(scope, rows);
        double[] b;
        if (operator == Operator.TIMES && right instanceof Arithmetic) {
            // Often a factor times a long bracket, of which a national code changes only the factor.
            b = right.sharedColumn(scope, rows);
        } else if (operator != Operator.POWER && operator != Operator.OVER && right instanceof Arithmetic inner) {
            b = inner.unchecked(scope, rows);
        } else {
            b = right.column(scope, rows);
        }
        return a.length == 1 && b.length == 1
                ? new double[] {apply(a[0], b[0])}
                : apply(rows.spread(a), rows.spread(b), rows.fresh(), rows.size());
    }

    /** A loop for each operator, which the JIT turns into vector instructions. */
    private double[] apply(double[] a, double[] b, double[] result, int size) {
        switch (operator) {
            case PLUS -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case MINUS -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case TIMES -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case OVER -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] / b[i];
                }
            }
            default -> {
                for (int i = 0; i < size; i++) {
                    result[i] = apply(a[i], b[i]);
                }
            }
        }
        return result;
    }
}
