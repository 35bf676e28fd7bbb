package org.clausecheck.domain;

/**
 * A correction of the standard, or a filling of a gap in it, that findings rest on.
 *
 * @param confidence {@code certain}, {@code likely} or {@code open}
 */
public record Reading(String id, String clause, String confidence, Text text) {}
