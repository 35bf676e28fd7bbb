package org.clausecheck.engine.internal.eval.node;

import java.util.stream.IntStream;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code range(from, to)}: the whole numbers from one to the other. */
public final class Range extends Node {
    private static final int LONGEST = 100_000;

    private final Node from;
    private final Node to;

    public Range(Expr written, Node from, Node to) {
        super(new Type.Many(Type.Amount.PURE), written);
        this.from = from;
        this.to = to;
    }

    @Override
    public @Nullable Object target(Scope scope) {
        double first = Math.rint(from.value(scope));
        double count = Math.rint(to.value(scope)) - first + 1;
        if (count > LONGEST) {
            scope.context().note(NO_VALUE);
        }
        return count <= LONGEST
                ? IntStream.range(0, (int) count).mapToDouble(i -> first + i).toArray()
                : null;
    }
}
