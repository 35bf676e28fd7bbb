package org.clausecheck.engine.internal.pack;

import java.util.List;
import java.util.Set;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;
import org.clausecheck.io.ClauseNumbers;

/**
 * A row of {@code clauses.csv}.
 *
 * @param governs for one that is not encoded, the kinds of entry that it is about
 */
public record Clause(
        String id,
        Handling handling,
        Stage stage,
        Set<CheckScope> scopes,
        List<String> governs,
        Text gist,
        Place place) {
    /** Whether this is the clause, or lies in the section or chapter, that {@code prefix} names. */
    public boolean isWithin(String prefix) {
        return ClauseNumbers.isWithin(id, prefix);
    }
}
