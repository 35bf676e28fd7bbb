package org.clausecheck.domain;

/** What a rule pack does with a clause. */
public enum Handling implements Keyed {
    CHECKED,
    DERIVED,
    MANUAL,
    REFERRED,
    INFORMATIVE,
    ABSENT,
    PENDING
}
