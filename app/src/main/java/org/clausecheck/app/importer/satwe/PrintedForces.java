package org.clausecheck.app.importer.satwe;

/**
 * A line of forces in a pier's record, in kN and kN·m, compression positive; NaN for a force that the line lacks.
 *
 * @param combination its number; empty if there is none, or it is too long for the program to print
 */
record PrintedForces(
        Kind kind, String combination, double axial, double inPlane, double outOfPlane, double shear, String source) {
    /** Why a line is printed. */
    enum Kind {
        /** It governed the design of the concrete wall. */
        DESIGN,
        /** It failed one of the program's checks. */
        VERDICT,
        /** It is of permanent loads alone: gravity, or earth and water. */
        PERMANENT
    }
}
