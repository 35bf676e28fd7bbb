package org.clausecheck.engine.result;

import java.util.List;
import org.clausecheck.domain.Text;

/**
 * The pairs of axial force and moment at which a check is just met, traced from the rule's own formula, with the member's
 * load combinations among them. Forces are in kN and moments in kN·m.
 */
public record Interaction(List<Curve> curves, List<Load> loads) {
    /** A pair of forces. */
    public record Point(double axial, double moment) {}

    /** For one design situation, with every other force as in its worst combination. It may be in several pieces. */
    public record Curve(Text situation, List<List<Point>> pieces) {}

    /** A combination that the check was applied to. */
    public record Load(String combination, Point point, boolean met) {}
}
