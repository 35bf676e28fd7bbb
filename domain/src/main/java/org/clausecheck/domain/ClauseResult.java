package org.clausecheck.domain;

/**
 * How one clause of the standard is accounted for.
 *
 * @param reason why it has no finding, or empty if it has some
 * @param standard the id of its pack
 * @param standardName as of a {@link Finding#standardName finding}
 */
public record ClauseResult(
        String clause, Text gist, Handling handling, Status status, Text reason, String standard, String standardName) {
    public ClauseResult(String clause, Text gist, Handling handling, Status status, Text reason) {
        this(clause, gist, handling, status, reason, "", "");
    }

    /** As {@link Finding#citedClause} of its findings. */
    public String cited() {
        return (standardName + " " + clause).strip();
    }
}
