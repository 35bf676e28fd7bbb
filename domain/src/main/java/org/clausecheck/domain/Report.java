package org.clausecheck.domain;

import java.util.List;

/** The whole result of a check. Every report format is a view of it. Safe to share between threads. */
public interface Report {
    Verdict verdict();

    String productVersion();

    String designName();

    String designSha256();

    Standard standard();

    /** The chapters, sections or clauses that the check was narrowed to; empty for the whole standard. */
    List<String> only();

    Stage stage();

    /** In the standard's order, then by check and subject. */
    List<Finding> findings();

    /** Every clause of the standard, in its order. */
    List<ClauseResult> clauses();

    /** Kinds of member, connection or part that clauses in scope govern and the design does not list. */
    List<Named> notDescribed();

    List<Remark> assumptions();

    List<Remark> cautions();

    List<Reading> readings();
}
