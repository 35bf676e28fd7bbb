package org.clausecheck.domain.internal.fact;

/** A failed requirement, inserted into the session so that other rules can build on it. */
public final class Violation extends Fact {
    private final String subject;
    private final String clause;
    private final String check;

    public Violation(String subject, String clause, String check) {
        this.subject = subject;
        this.clause = clause;
        this.check = check;
    }

    public String getSubject() {
        return subject;
    }

    public String getClause() {
        return clause;
    }

    public String getCheck() {
        return check;
    }
}
