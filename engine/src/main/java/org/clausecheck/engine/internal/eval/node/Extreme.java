package org.clausecheck.engine.internal.eval.node;

import java.util.List;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;

/** The largest or smallest of some values. */
public final class Extreme extends ColumnarNode {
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
    protected double[] column(Scope scope, Rows rows) {
        double[] extremes = rows.column(operands.get(0), scope);
        for (Node operand : operands.subList(1, operands.size())) {
            double[] earlier = extremes;
            double[] next = rows.column(operand, scope);
            extremes = earlier.length == 1 && next.length == 1 ? new double[1] : rows.fresh();
            for (int i = Math.min(extremes.length, rows.size()) - 1; i >= 0; i--) {
                extremes[i] = largest
                        ? Math.max(Rows.at(earlier, i), Rows.at(next, i))
                        : Math.min(Rows.at(earlier, i), Rows.at(next, i));
            }
        }
        return extremes;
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
