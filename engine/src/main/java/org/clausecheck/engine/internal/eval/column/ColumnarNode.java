package org.clausecheck.engine.internal.eval.column;

import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A node that has a faster way over many load combinations than one by one. {@link Rows} asks for it. */
public abstract class ColumnarNode extends Node {
    /** Found on first use, when it is known which symbols differ by combination. Two threads find the same. */
    private @Nullable ExpressionKey key;

    protected ColumnarNode(Type type, Expr written) {
        super(type, written);
    }

    /** As {@link #value}, for many load combinations at once. */
    protected double[] column(Scope scope, Rows rows) {
        return rows.valuesOneByOne(this, scope);
    }

    /** As {@link #judge}, for many load combinations at once. */
    protected Rows.Verdicts verdicts(Scope scope, Rows rows) {
        return rows.verdictsOneByOne(this, scope);
    }

    protected ExpressionKey findKey() {
        return ExpressionKey.IRREGULAR;
    }

    public final ExpressionKey key() {
        ExpressionKey known = key;
        if (known == null) {
            known = findKey();
            key = known;
        }
        return known;
    }
}
