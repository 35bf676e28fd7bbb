package org.clausecheck.domain;

/**
 * How one clause of the standard is accounted for.
 *
 * @param reason why it has no finding, or empty if it has some
 */
public record ClauseResult(String clause, Text gist, Handling handling, Status status, Text reason) {}
