package org.clausecheck.domain.internal.fact;

/** An entry of {@code inspections}. */
public class Inspection extends Fact {}
