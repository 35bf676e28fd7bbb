package org.clausecheck.domain;

/** What a rule pack does with a clause. */
public enum Handling implements Keyed {
    CHECKED,
    DERIVED,
    MANUAL,
    REFERRED,
    INFORMATIVE,
    ABSENT,
    PENDING,
    /** Not encoded, as it has nothing for the buildings that the pack is for. */
    OUT
}
