package org.clausecheck.engine.internal.pack;

import java.util.List;
import org.clausecheck.domain.Force;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** One call of a {@code sheet.on(...)} chain. */
public sealed interface Call {
    Place place();

    /**
     * {@code let} and {@code assume}.
     *
     * @param assumption what the report prints when the definition stands in for an absent input; null for {@code let}
     */
    record Let(
            String source,
            Expr.Definition definition,
            @Nullable Text assumption,
            Place place) implements Call {}

    /** {@code with}: gives a matched fact, or a collected list, a name in formulas. */
    record Bind(String name, String variable, Place place) implements Call {}

    /**
     * {@code eachCombination}.
     *
     * @param forces the list of combinations to sweep
     */
    record Sweep(Expr forces, Place place) implements Call {}

    /** A condition on the requirements that follow it. */
    record Condition(Effect effect, Expr test, @Nullable Template message, Place place) implements Call {}

    /**
     * What gives a finding.
     *
     * @param formula null for a question
     * @param title null to take the rule's
     */
    record Demand(
            Kind kind,
            Force force,
            String check,
            @Nullable Expr formula,
            @Nullable Template title,
            Place place) implements Call {}

    /** {@code national}: judges the requirements before it again, with a national code's values. */
    record National(String suffix, List<Expr.Definition> replacements, String code, String reading, Place place)
            implements Call {
        /** The id of its finding on a check of the standard. */
        public String idOf(String check) {
            return check + "/" + suffix;
        }
    }

    /** What a condition does. */
    enum Effect {
        /** Not applicable if false. */
        WHERE("where"),
        /** No finding at all if false, as if the rule had not matched. */
        ONLY_IF("onlyIf"),
        OUTSIDE_UNLESS("outsideUnless"),
        FAIL_UNLESS("failUnless"),
        /** Adds a caution if true. */
        CAUTION("caution");

        private final String call;

        Effect(String call) {
            this.call = call;
        }

        public String call() {
            return call;
        }
    }

    /** The kinds of demand. */
    enum Kind {
        /** {@code must}, {@code shall}, {@code should} or {@code may}. */
        REQUIREMENT,
        /** {@code ask}: a question for the reviewer. */
        QUESTION,
        /** {@code describes}: gives a finding only while something is left undescribed. */
        DESCRIPTION
    }
}
