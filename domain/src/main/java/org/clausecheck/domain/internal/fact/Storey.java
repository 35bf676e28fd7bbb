package org.clausecheck.domain.internal.fact;

/** An entry of {@code storeys}, which run from the bottom up. */
public class Storey extends Fact {}
