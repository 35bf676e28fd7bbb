package org.clausecheck.engine.internal.eval.node;

import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** {@code and} and {@code or}. */
public final class Logic extends ColumnarNode {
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
    protected double[] column(Scope scope, Rows rows) {
        boolean settling = operator == Operator.OR;
        double[] first = rows.sharedColumn(left, scope);
        Rows open = rows.where(first, !settling);
        if (open == null) {
            return first;
        }
        double[] second = open.sharedColumn(right, scope);
        if (open == rows) {
            return second;
        }
        double[] settled = Rows.uniform(truth(settling));
        return settling ? rows.merge(first, settled, second) : rows.merge(first, second, settled);
    }

    @Override
    protected Rows.Verdicts verdicts(Scope scope, Rows rows) {
        boolean settling = operator == Operator.OR;
        Rows.Verdicts first = rows.verdicts(left, scope);
        Rows open = rows.where(first.holds(), !settling);
        if (open == null) {
            return first;
        }
        Rows.Verdicts second = open.verdicts(right, scope);
        if (second.holds().length == 1
                && (second.holds()[0] != 0) != settling
                && second.utilisations().length == 1
                && Double.isNaN(second.utilisations()[0])) {
            // A proviso that changes nothing.
            return first;
        }
        double[] holds = rows.fresh();
        double[] utilisations = rows.fresh();
        int next = 0;
        for (int i = 0; i < rows.size(); i++) {
            holds[i] = Rows.at(first.holds(), i);
            utilisations[i] = Rows.at(first.utilisations(), i);
            if ((holds[i] != 0) != settling) {
                holds[i] = Rows.at(second.holds(), next);
                double other = Rows.at(second.utilisations(), next++);
                if ((holds[i] != 0) == settling || Junction.governs(other, utilisations[i], !settling)) {
                    utilisations[i] = other;
                }
            }
        }
        return new Rows.Verdicts(holds, utilisations);
    }

    @Override
    protected ExpressionKey findKey() {
        return ExpressionKey.of(operator.sign(), left, right);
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
