package org.clausecheck.domain;

/** An input or a kind of fact: its key as a design file writes it, and its name. */
public record Named(String key, Text name) {}
