package org.clausecheck.domain.internal.fact;

/** The columns of a load combination. Never inserted into a session: a rule sweeps them. */
public class Forces extends Fact {}
