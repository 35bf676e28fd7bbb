package org.clausecheck.io;

/** How clause numbers nest. */
public final class ClauseNumbers {
    private ClauseNumbers() {}

    /** Whether a clause is, or lies in, what {@code prefix} names. In 55002-4.2.3 the code stands before the hyphen. */
    public static boolean isWithin(String clause, String prefix) {
        return clause.startsWith(prefix)
                && (clause.length() == prefix.length() || ".-".indexOf(clause.charAt(prefix.length())) >= 0);
    }

    /** Also for a choice that names a standard first, as {@code ID:5.2} does, or only a standard. */
    public static boolean isChosen(String standard, String clause, String choice) {
        return choice.equals(standard)
                || isWithin(
                        clause, choice.startsWith(standard + ":") ? choice.substring(standard.length() + 1) : choice);
    }
}
