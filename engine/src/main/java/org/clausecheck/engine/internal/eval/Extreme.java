package org.clausecheck.engine.internal.eval;

import java.util.List;
import org.clausecheck.engine.internal.formula.Expr;

/** The largest or smallest of some values. */
public final class Extreme extends Node {
    private final boolean largest;
    private final List<Node> operands;

    public Extreme(Type type, Expr written, boolean largest, List<Node> operands) {
        super(type, written);
        this.largest = largest;
        this.operands = operands;
    }

    @Override
    public double value(Scope scope) {
        double extreme = operands.get(0).value(scope);
        for (int i = 1; i < operands.size(); i++) {
            double next = operands.get(i).value(scope);
            extreme = largest ? Math.max(extreme, next) : Math.min(extreme, next);
        }
        return extreme;
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return new Expr.Apply(
                largest ? "max" : "min",
                operands.stream().map(operand -> operand.show(scope, display)).toList(),
                place());
    }

    @Override
    public boolean isUnguardedDifference() {
        return largest
                ? operands.stream().allMatch(Node::isUnguardedDifference)
                : operands.stream().anyMatch(Node::isUnguardedDifference);
    }
}
