package org.clausecheck.engine.internal.eval;

import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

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
        return finite(Columns.apply(operator, a, b), scope);
    }

    @Override
    public double[] column(Scope scope, Rows rows) {
        return rows.requireFinite(unchecked(scope, rows));
    }

    @Override
    ExpressionKey findShape() {
        return ExpressionKey.of(operator.sign(), left, right);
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

    /** What is not finite stays so through a sum, a product or a numerator, so only the end result is looked at. */
    private double[] unchecked(Scope scope, Rows rows) {
        double[] a = operator == Operator.POWER ? left.sharedColumn(scope, rows) : termOf(left, scope, rows);
        // A product is often a factor times a long bracket, of which a national code changes only the factor.
        double[] b = operator == Operator.PLUS || operator == Operator.MINUS
                ? termOf(right, scope, rows)
                : right.sharedColumn(scope, rows);
        return Columns.apply(operator, a, b, rows);
    }

    private static double[] termOf(Node term, Scope scope, Rows rows) {
        return term instanceof Arithmetic inner && !inner.shape().isSteady()
                ? inner.unchecked(scope, rows)
                : term.sharedColumn(scope, rows);
    }
}
