package org.clausecheck.domain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value that reviewers look for, and that no clause limits.
 *
 * @param standard the id of the pack that shows it
 * @param symbol its symbol there, and its name
 * @param value in the unit of {@code result}; null if there is none
 * @param result the value as printed, or why there is none
 * @param basis where it comes from, and what it is usually held against
 */
public record Figure(
        String standard,
        Named symbol,
        String subject,
        @Nullable Double value,
        Text result,
        Text basis,
        List<Named> missing) {}
