package org.clausecheck.engine.internal.pack;

import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;

/** A row of {@code clauses.csv}. */
public record Clause(String id, Handling handling, Stage stage, Text gist, Place place) {
    /** Whether this is the clause, or lies in the section or chapter, that {@code prefix} names. */
    public boolean isWithin(String prefix) {
        return isWithin(id, prefix);
    }

    public static boolean isWithin(String id, String prefix) {
        return id.startsWith(prefix) && (id.length() == prefix.length() || id.charAt(prefix.length()) == '.');
    }
}
