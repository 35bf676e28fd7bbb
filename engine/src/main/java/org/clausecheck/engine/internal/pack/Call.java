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
     * {@code let}, {@code assume}, {@code export}, {@code derive} and {@code bound}.
     *
     * @param assumption what the report prints when the definition stands in for an absent input; null for {@code let}
     */
    record Let(
            String source,
            Expr.Definition definition,
            @Nullable Text assumption,
            boolean isExport,
            @Nullable Limit limit,
            Place place)
            implements Call {
        /** Before the name of the input, in that of the symbol which an export defines. */
        public static final String EXPORT = "export_";
    }

    /**
     * How a formula limits an input that the design may state.
     *
     * @param isLeast whether the input is at least the formula; else it is at most that
     * @param standsIn whether the formula is the input's value where none is stated, as with {@code derive}; a {@code bound} is not
     */
    record Limit(boolean isLeast, boolean standsIn) {}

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
     * @param states the option of the list {@code requirement} that it is about, or empty
     */
    record Demand(
            Kind kind,
            Force force,
            String check,
            @Nullable Expr formula,
            @Nullable Template title,
            String states,
            Place place)
            implements Call {
        Demand(Kind kind, Force force, String check, @Nullable Expr formula, @Nullable Template title, Place place) {
            this(kind, force, check, formula, title, "", place);
        }

        Demand stating(String requirement) {
            return new Demand(kind, force, check, formula, title, requirement, place);
        }
    }

    /** {@code shows}: a symbol that every report prints, with no verdict. */
    record Figure(Expr symbol, Text basis, Place place) implements Call {}

    /**
     * {@code outline} or {@code draws}.
     *
     * @param material empty for the outline
     * @param sizes the outline's width and height; or x, y, width, height, and perhaps a count and a pitch
     * @param caption null for all but the outline
     */
    record Drawing(
            String material, List<Expr> sizes, @Nullable Template caption, Place place) implements Call {}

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
