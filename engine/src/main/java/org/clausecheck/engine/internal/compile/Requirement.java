package org.clausecheck.engine.internal.compile;

import java.util.List;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.Template;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Call.Demand} typed for one kind of subject, with the conditions that precede it.
 *
 * @param before the conditions that hold for the subject as a whole
 * @param sweep the load combinations to run over, if any
 * @param within the conditions on each combination
 * @param formula null for a question
 * @param question null for all but a question
 * @param readings those of its rule
 */
public record Requirement(
        Rule rule,
        String clause,
        Chain chain,
        Call.Demand demand,
        FactType subject,
        List<Condition> before,
        @Nullable Node sweep,
        List<Condition> within,
        @Nullable Node formula,
        @Nullable Message question,
        List<Note> readings,
        List<National> nationals,
        Uses uses) {
    /** {@code varied} gives the subject with the national code's values. */
    public record National(Call.National call, Node varied, List<Note> readings) {}

    public String check() {
        return demand.check();
    }

    public Text title() {
        Template own = demand.title();
        return own == null || question != null ? rule.title() : own.text();
    }
}
