package org.clausecheck.app.importer;

import java.util.List;
import org.clausecheck.domain.Text;

/**
 * A straight piece of wall on one storey, as the programs model it.
 *
 * @param start names the node at one end, and {@code end} that at the other
 * @param angle of its axis from X in degrees; NaN if the files do not say
 * @param thickness in mm, as is {@code length}
 * @param anchor tells the same pier again after another run, when its number may have changed
 */
record Pier(
        String storey,
        String name,
        String start,
        String end,
        double angle,
        double thickness,
        double length,
        String anchor,
        Entry inputs,
        List<Forces> forces,
        List<Text> cautions) {
    private static final double PARALLEL_DEGREES = 20;

    /** One load combination in kN and kN·m, compression positive; NaN for what is not known. */
    record Forces(
            String id,
            String situation,
            double axial,
            double inPlane,
            double outOfPlane,
            double shear,
            String source) {}

    boolean isParallelTo(Pier other) {
        return Math.abs(Math.IEEEremainder(angle - other.angle, 180)) < PARALLEL_DEGREES;
    }
}
