package org.clausecheck.domain;

import java.util.List;

/**
 * How a finding was reached.
 *
 * @param inputs the given values that were read
 * @param steps in order of use; the last is the requirement, or the condition that settled it
 */
public record Working(List<Step> inputs, List<Step> steps) {}
