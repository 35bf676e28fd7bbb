package org.clausecheck.domain;

import java.util.List;

/** The whole result of a check. Every report format is a view of it. Safe to share between threads. */
public interface Report {
    Verdict verdict();

    String productVersion();

    String designName();

    String designSha256();

    /** The main one. */
    Standard standard();

    /** The main standard, then the added ones by id. */
    default List<Standard> standards() {
        return List.of(standard());
    }

    /** The general codes that the design does not name, each by its id and title. */
    default List<Named> generalCodesNotChecked() {
        return List.of();
    }

    /** The scopes that the check was narrowed to; empty for all. */
    default List<CheckScope> scopes() {
        return List.of();
    }

    default List<Figure> figures() {
        return List.of();
    }

    /** The chapters, sections or clauses that the check was narrowed to; empty for the whole standard. */
    List<String> only();

    Stage stage();

    /** By standard and in its order, then by check and subject. */
    List<Finding> findings();

    /** Every clause of each standard, in its order. */
    List<ClauseResult> clauses();

    /** Kinds of member, connection or part that clauses in scope govern and the design does not list. */
    List<Named> notDescribed();

    List<Remark> assumptions();

    List<Remark> cautions();

    /** The statements of the design that passes rest on, and that nothing else in it can confirm. */
    default List<Remark> trusted() {
        return List.of();
    }

    List<Reading> readings();
}
