package org.clausecheck.engine.internal.pack;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.syntax.Expr;

/**
 * One line of a rule's {@code when}.
 *
 * @param variable empty if it binds none
 */
public record Match(Kind kind, String variable, String type, List<Expr> constraints, Place place) {
    /** How the facts that fit are used. */
    public enum Kind {
        /** The rule fires for each. */
        EACH,
        EXISTS,
        NOT,
        /** They are gathered into a list. */
        COLLECT
    }
}
