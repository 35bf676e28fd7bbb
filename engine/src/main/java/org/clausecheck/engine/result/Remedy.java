package org.clausecheck.engine.result;

import org.clausecheck.domain.Named;
import org.jspecify.annotations.Nullable;

/**
 * One change of one input that makes a failed check pass, and that breaks no other check of the member.
 *
 * @param subject whose input it is
 * @param utilisation of the failed check after the change
 */
public record Remedy(
        String subject,
        Named input,
        String from,
        String to,
        String unit,
        @Nullable Double utilisation) {}
