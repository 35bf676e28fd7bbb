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
        double result =
                switch (operator) {
                    case PLUS -> a + b;
                    case MINUS -> a - b;
                    case TIMES -> a * b;
                    case OVER -> a / b;
                    // StrictMath gives the same digits on every machine.
                    default -> b == 2 ? a * a : StrictMath.pow(a, b);
                };
        return finite(result, scope);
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
}
