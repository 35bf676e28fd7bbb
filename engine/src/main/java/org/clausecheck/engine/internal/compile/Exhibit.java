package org.clausecheck.engine.internal.compile;

import java.util.List;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Rule;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Call.Figure} or {@link Call.Drawing} typed for one kind of subject.
 *
 * @param before the conditions that precede it
 * @param values the figure's symbol, or the drawing's sizes
 */
public record Exhibit(
        Rule rule,
        Call call,
        List<Condition> before,
        List<Node> values,
        @Nullable Message caption,
        Uses uses) {
    /** False if a condition leaves it out, or is unknown for a drawing. */
    public boolean appliesTo(Scope scope) {
        return before.stream()
                .filter(condition -> condition.effect() != Call.Effect.CAUTION)
                .mapToDouble(condition -> condition.test().value(scope))
                .allMatch(holds -> holds == 1 || (Double.isNaN(holds) && call instanceof Call.Figure));
    }
}
