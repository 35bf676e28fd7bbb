package org.clausecheck.engine.internal.eval;

import org.clausecheck.engine.internal.formula.Expr;
import org.clausecheck.engine.internal.formula.Operator;

/** {@code and} and {@code or}. */
public final class Logic extends Node {
    private final Operator operator;
    private final Node left;
    private final Node right;

    public Logic(Expr written, Operator operator, Node left, Node right) {
        super(Type.Plain.BOOLEAN, written);
        this.operator = operator;
        this.left = left;
        this.right = right;
    }

    @Override
    public double value(Scope scope) {
        return joined(scope, false);
    }

    @Override
    public double judge(Scope scope) {
        return joined(scope, true);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        double settling = truth(operator == Operator.OR);
        if (left.value(scope) == settling) {
            return left.show(scope, display);
        }
        if (right.value(scope) == settling && Double.isNaN(left.value(scope))) {
            return right.show(scope, display);
        }
        return new Expr.Binary(operator, left.show(scope, display), right.show(scope, display), place());
    }

    private double joined(Scope scope, boolean judging) {
        Junction junction = new Junction(scope.context(), operator == Operator.AND, judging);
        if (!junction.add(left, scope)) {
            junction.add(right, scope);
        }
        return junction.result();
    }
}
