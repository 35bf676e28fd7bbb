package org.clausecheck.engine.internal.eval.node;

import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.Columns;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** A sum, difference, product, quotient or power. */
public final class Arithmetic extends ColumnarNode {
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
    protected double[] column(Scope scope, Rows rows) {
        return rows.requireFinite(unchecked(scope, rows));
    }

    @Override
    protected ExpressionKey findKey() {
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
        double[] a = operator == Operator.POWER ? rows.sharedColumn(left, scope) : termOf(left, scope, rows);
        // A product is often a factor times a long bracket, of which a national code changes only the factor.
        double[] b = operator == Operator.PLUS || operator == Operator.MINUS
                ? termOf(right, scope, rows)
                : rows.sharedColumn(right, scope);
        return Columns.apply(operator, a, b, rows);
    }

    private static double[] termOf(Node term, Scope scope, Rows rows) {
        return term instanceof Arithmetic inner && !inner.key().isSteady()
                ? inner.unchecked(scope, rows)
                : rows.sharedColumn(term, scope);
    }
}
