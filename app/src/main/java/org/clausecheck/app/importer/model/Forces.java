package org.clausecheck.app.importer.model;

/** One load combination on a pier, in kN and kN·m, compression positive; NaN for what is not known. */
public record Forces(
        String id, String situation, double axial, double inPlane, double outOfPlane, double shear, String source) {}
