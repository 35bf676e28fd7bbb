package org.clausecheck.engine.internal.eval.node;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.clausecheck.engine.internal.eval.Comparison;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.Columns;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** A comparison of two numbers, choices or subjects. */
public final class Compare extends ColumnarNode {
    private final Operator operator;
    private final Node left;
    private final Node right;
    private final Type sides;
    private final Map<Double, Integer> ranks = new HashMap<>();

    /** {@code sides} is the type that both have; its choice list orders choices. */
    public Compare(Expr written, Operator operator, Node left, Node right, Type sides) {
        super(Type.Plain.BOOLEAN, written);
        this.operator = operator;
        this.left = left;
        this.right = right;
        this.sides = sides;
        if (!operator.isEquality() && sides instanceof Type.Option option) {
            requireNonNull(option.choice()).keys().forEach(key -> ranks.put((double) Keys.code(key), ranks.size()));
        }
    }

    @Override
    public double value(Scope scope) {
        if (sides instanceof Type.Reference) {
            Object one = left.target(scope);
            Object other = right.target(scope);
            return one instanceof Scope a && other instanceof Scope b
                    ? truth((a.subject() == b.subject()) == (operator == Operator.EQUAL))
                    : Double.NaN;
        }
        return compare(left.value(scope), right.value(scope));
    }

    @Override
    public double judge(Scope scope) {
        if (!(sides instanceof Type.Amount amount)) {
            return super.judge(scope);
        }
        double a = left.value(scope);
        double b = right.value(scope);
        double result = compare(a, b);
        if (Double.isNaN(result)) {
            scope.context().deciding().clear();
        } else {
            scope.context().deciding().set(operator, a, b, amount.unit());
        }
        return result;
    }

    @Override
    protected double[] column(Scope scope, Rows rows) {
        return sides instanceof Type.Reference || !ranks.isEmpty()
                ? super.column(scope, rows)
                : compare(rows.sharedColumn(left, scope), rows.sharedColumn(right, scope), rows);
    }

    @Override
    protected Rows.Verdicts verdicts(Scope scope, Rows rows) {
        if (!(sides instanceof Type.Amount)) {
            return super.verdicts(scope, rows);
        }
        double[] a = rows.spread(rows.column(left, scope));
        double[] b = rows.sharedColumn(right, scope);
        if ((operator == Operator.AT_MOST || operator == Operator.BELOW)
                && b.length == 1
                && b[0] > 0
                && Columns.within(a, 0, b[0] * (1 - 4 * Operator.TOLERANCE), rows.size())) {
            // The usual case: a demand that is clearly within a limit in every combination.
            return new Rows.Verdicts(Rows.uniform(1), b[0] == 1 ? a : Columns.apply(Operator.OVER, a, b, rows));
        }
        double[] utilisations = rows.fresh();
        for (int i = 0; i < rows.size(); i++) {
            utilisations[i] = Comparison.utilisation(operator, a[i], Rows.at(b, i));
        }
        return new Rows.Verdicts(compare(a, b, rows), utilisations);
    }

    @Override
    protected ExpressionKey findKey() {
        return sides instanceof Type.Reference
                ? ExpressionKey.IRREGULAR
                : ExpressionKey.of(operator.sign(), left, right);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return sides instanceof Type.Reference
                ? super.show(scope, display)
                : new Expr.Binary(operator, left.show(scope, display), right.show(scope, display), place());
    }

    private double[] compare(double[] a, double[] b, Rows rows) {
        if (a.length == 1 && b.length == 1) {
            return Rows.uniform(compare(a[0], b[0]));
        }
        if (b.length == 1) {
            return Columns.compare(operator, a, b[0], rows);
        }
        double[] holds = rows.fresh();
        for (int i = 0; i < rows.size(); i++) {
            holds[i] = truth(operator.holds(Rows.at(a, i), Rows.at(b, i)));
        }
        return holds;
    }

    private double compare(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            return Double.NaN;
        }
        return truth(
                ranks.isEmpty()
                        ? operator.holds(a, b)
                        : operator.holds(requireNonNull(ranks.get(a)), requireNonNull(ranks.get(b))));
    }
}
