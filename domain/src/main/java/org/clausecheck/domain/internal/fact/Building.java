package org.clausecheck.domain.internal.fact;

/** The project as a whole. A design has exactly one. */
public class Building extends Fact {}
