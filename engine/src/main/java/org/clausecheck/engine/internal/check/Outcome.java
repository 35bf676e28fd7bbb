package org.clausecheck.engine.internal.check;

import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.compile.Condition;
import org.clausecheck.engine.internal.eval.Notes;
import org.jspecify.annotations.Nullable;

/**
 * What a requirement comes to for one subject, in one load combination or the governing one.
 *
 * @param status null if there is to be no finding
 * @param utilisation NaN if there is none
 * @param row of the load combination, or -1
 * @param settledBy the condition that kept the formula from being reached, if one did
 */
public record Outcome(
        @Nullable Status status,
        double utilisation,
        int row,
        @Nullable Condition settledBy,
        Notes notes) {
    /** Ties go to the earlier combination, which has the lower id. */
    public boolean governs(Outcome earlier) {
        if (status == null || earlier.status == null) {
            return status != null;
        }
        return status == earlier.status ? severity() > earlier.severity() : status.outranks(earlier.status);
    }

    /** Whether the requirement is judged again under national codes: not if it failed already, or does not apply. */
    public boolean callsForNationals() {
        return status != null && status != Status.FAIL && status != Status.NOT_APPLICABLE;
    }

    Outcome withNotes(Notes all) {
        return new Outcome(status, utilisation, row, settledBy, all);
    }

    /** A failure with no ratio, such as one past a pole, is the worst; a pass with none is the mildest. */
    public static double severity(double utilisation, boolean failed) {
        return !Double.isNaN(utilisation) ? utilisation : failed ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }

    private double severity() {
        return severity(utilisation, status == Status.FAIL);
    }
}
