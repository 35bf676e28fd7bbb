package org.clausecheck.app.review;

/** A building under review. {@code created} is an ISO instant. */
public record Project(long id, String name, String created) {}
