package org.clausecheck.engine.internal.eval;

import java.util.List;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** Whether a value equals one of some others. */
public final class Among extends Node {
    private final Node value;
    private final List<Node> options;

    public Among(Expr written, Node value, List<Node> options) {
        super(Type.Plain.BOOLEAN, written);
        this.value = value;
        this.options = options;
    }

    @Override
    public double value(Scope scope) {
        double sought = value.value(scope);
        double found = 0;
        for (Node option : options) {
            double offered = option.value(scope);
            found = Double.isNaN(sought + offered)
                    ? Double.NaN
                    : Math.max(found, truth(Operator.same(sought, offered)));
        }
        return found;
    }

    @Override
    public double[] column(Scope scope, Rows rows) {
        double[] sought = rows.spread(value.column(scope, rows));
        double[] found = rows.spread(Rows.uniform(0));
        for (Node option : options) {
            double[] offered = option.column(scope, rows);
            for (int i = 0; i < rows.size(); i++) {
                found[i] = Operator.same(sought[i], Rows.at(offered, i)) ? 1 : found[i];
            }
        }
        return found;
    }

    @Override
    public Expr show(Scope scope, Display display) {
        return new Expr.Among(
                value.show(scope, display),
                options.stream().map(option -> option.show(scope, display)).toList(),
                place());
    }
}
