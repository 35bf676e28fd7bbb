package org.clausecheck.engine.authoring;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A rule in one normal form, whatever its layout and comments. {@code when} is empty for one that only defines functions. */
public record RuleOutline(String name, Text title, Place place, String when, List<Line> lines) {
    /** What a line does. */
    public enum Kind {
        DEFINITION,
        ASSUMPTION,
        CONDITION,
        REQUIREMENT,
        DESCRIPTION,
        QUESTION,
        OTHER
    }

    /**
     * One call of its {@code then}.
     *
     * @param number the source of a definition, or the id of a check; else empty
     * @param head what a definition defines, with any parameters; the force of a requirement; or the name of the call
     * @param text the whole of it, printed
     * @param question empty for all but a question
     */
    public record Line(
            Kind kind,
            String number,
            String head,
            String text,
            @Nullable Expr formula,
            Text question) {}
}
