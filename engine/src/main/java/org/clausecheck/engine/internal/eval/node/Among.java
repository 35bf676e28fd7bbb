package org.clausecheck.engine.internal.eval.node;

import java.util.List;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** Whether a value equals one of some others. */
public final class Among extends ColumnarNode {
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
    protected double[] column(Scope scope, Rows rows) {
        double[] sought = rows.spread(rows.column(value, scope));
        double[] found = rows.spread(Rows.uniform(0));
        for (Node option : options) {
            double[] offered = rows.column(option, scope);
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
