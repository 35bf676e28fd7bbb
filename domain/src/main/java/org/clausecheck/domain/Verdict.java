package org.clausecheck.domain;

/** The result of a whole check. */
public enum Verdict implements Keyed {
    NO_VIOLATIONS,
    VIOLATIONS,
    INCOMPLETE
}
