package org.clausecheck.domain.internal.fact;

/** An entry of {@code members}. */
public class Member extends Fact {}
