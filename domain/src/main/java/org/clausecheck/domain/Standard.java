package org.clausecheck.domain;

/**
 * The rules that judged a design.
 *
 * @param status the standing of the text, such as a draft for comment
 * @param edited whether the rules differ from those shipped with the product
 */
public record Standard(String id, String version, Text title, Text status, String sha256, boolean edited) {}
