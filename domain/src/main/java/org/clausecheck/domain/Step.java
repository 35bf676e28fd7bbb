package org.clausecheck.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of working: symbol = formula = numbers = result.
 *
 * @param formula in the formula language, with only the branch that was taken; empty for an input
 * @param substituted the same with the numbers and their units put in
 * @param value in {@code unit}; for a comparison its left side; 1 or 0 for yes or no; null for a choice or no value
 * @param result the value as printed, or for a comparison both sides
 * @param source the formula, table or clause number; for an input, the file and line that it was imported from
 * @param conditions why this branch of a piecewise formula was taken, with the numbers put in
 */
public record Step(
        String symbol,
        Text name,
        String formula,
        String substituted,
        @Nullable Double value,
        String unit,
        Text result,
        String source,
        List<String> conditions) {}
