package org.clausecheck.domain.internal.fact;

/** An entry of {@code connections}. */
public class Connection extends Fact {}
