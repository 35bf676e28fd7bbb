package org.clausecheck.domain;

/** The point in a project at which it is checked. Construction adds the fabrication and acceptance clauses. */
public enum Stage implements Keyed {
    DESIGN,
    CONSTRUCTION
}
