package org.clausecheck.engine.internal.example;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;

/**
 * Inputs, and what the rules should make of them.
 *
 * @param name begins with the clause that it is about
 * @param design a whole design file
 * @param pins symbols that are fixed instead of derived
 */
public record Example(String name, Place place, Tree.Mapping design, List<Claim> pins, List<Claim> expectations) {
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*(\\s*@.+)?");

    /** {@code key: value} about a subject. The key is a symbol or a check. */
    public record Claim(String subject, String key, String value, Place place) {
        public boolean isAboutCheck() {
            return !SYMBOL.matcher(key).matches();
        }

        /** The status that a claim about a check begins with. */
        public String status() {
            return value.split(" ", 2)[0];
        }
    }

    /** Whether its name, or a check that it expects something of, belongs to the clause. */
    public boolean isAbout(String clause, Set<String> checksOfClause) {
        return (name.startsWith(clause)
                        && (name.length() == clause.length() || "-/ ".indexOf(name.charAt(clause.length())) >= 0))
                || expectations.stream().anyMatch(claim -> checksOfClause.contains(claim.key()));
    }
}
