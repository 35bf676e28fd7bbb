package org.clausecheck.app.importer.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.clausecheck.domain.Text;

/** A straight piece of wall on one storey, as the programs model it. Its sizes are in mm. */
public final class Pier {
    /** Among its sources: what tells the same pier again after another run, when its number may have changed. */
    public static final String ANCHOR = "pier";

    /** A cell of a workbook must hold them all. */
    private static final int MOST_CAUTIONS = 20;

    private static final Text MORE_CAUTIONS =
            new Text("该墙肢还有更多提示，见导入时的输出", "This pier has more cautions; see what the import printed");

    private final String storey;
    private final String name;
    private final Course course;
    private final double thickness;
    private final double length;
    private final Entry inputs = new Entry();
    private final List<Forces> forces = new ArrayList<>();
    private final Set<Text> cautions = new LinkedHashSet<>();
    private boolean isPlain = true;

    /** {@code thickness} is NaN if the files do not tell it. */
    public Pier(String storey, String name, Course course, double thickness, double length, String source) {
        this.storey = storey;
        this.name = name.replace('/', '-');
        this.course = course;
        this.thickness = thickness;
        this.length = length;
        if (!Double.isNaN(thickness)) {
            inputs.put("thickness", thickness, "mm", source);
        }
        inputs.put("length", length, "mm", source);
        anchor(course instanceof Course.Nodes nodes ? nodes.start() + "-" + nodes.end() : name, thickness);
    }

    /** Says by what it is known in the model, and how thick the files say that it is. */
    public void anchor(String where, double printedThickness) {
        inputs.sources()
                .put(
                        ANCHOR,
                        where + " " + (Double.isNaN(printedThickness) ? "?" : Entry.text(printedThickness)) + "x"
                                + Entry.text(length));
    }

    public String storey() {
        return storey;
    }

    public String name() {
        return name;
    }

    public Course course() {
        return course;
    }

    public double thickness() {
        return thickness;
    }

    public double length() {
        return length;
    }

    /** Its own, and any of its wall. */
    public Entry inputs() {
        return inputs;
    }

    public List<Forces> forces() {
        return forces;
    }

    public List<Text> cautions() {
        return List.copyOf(cautions);
    }

    public void caution(Text caution) {
        cautions.add(cautions.size() < MOST_CAUTIONS ? caution : MORE_CAUTIONS);
    }

    /** False if the files hint at a flange, an end column or a bend that they do not describe. Its wall's shape is then left open. */
    public boolean isPlain() {
        return isPlain;
    }

    public void doubtOutline(Text why) {
        isPlain = false;
        caution(why);
    }

    @Override
    public String toString() {
        return name + "@" + storey;
    }
}
