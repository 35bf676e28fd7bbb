package org.clausecheck.app.web;

import java.util.List;
import org.clausecheck.domain.Problem;

/**
 * What surrounds every page.
 *
 * @param here the address to which a language is added
 * @param faults of a rule edit that does not load
 * @param author the name that was last signed in this browser
 */
public record Frame(String here, List<Problem> faults, String author) {}
