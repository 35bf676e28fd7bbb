package org.clausecheck.app.report.html;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.formula.Keys;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section to scale, in mm, recognised by the keys of a subject's inputs.
 *
 * @param shapes in the order in which they are painted
 */
public record Section(String subject, double width, double height, String plates, List<Shape> shapes) {
    private static final double MILLIMETRE = Unit.parse("mm").orElseThrow().toBase(BigDecimal.ONE);
    private static final int MOST_CELLS = 200;

    /** A rectangle of {@code steel} or {@code concrete}. */
    public record Shape(String material, double x, double y, double width, double height) {}

    /** Empty if its sizes are missing, or it is of no kind that can be drawn. */
    public static Optional<Section> of(Subject subject) {
        double length = size(subject, "length");
        double plate = size(subject, "plateThickness");
        double thickness = size(subject, "thickness");
        if (size(subject, "flangeWidth") * size(subject, "flangeThickness") * size(subject, "webThickness") > 0) {
            return flanged(subject);
        } else if (length * plate > 0
                && subject.type().positionOf("thickness") < 0
                && subject.type().family() == Family.MEMBER) {
            return Optional.of(new Section(
                    subject.id(),
                    length,
                    plate,
                    "t = " + text(plate),
                    List.of(new Shape("steel", 0, 0, length, plate))));
        } else if (!(length * plate * thickness > 0)) {
            return Optional.empty();
        }
        return Optional.of(new Section(
                subject.id(),
                length,
                thickness,
                "t = " + text(plate),
                subject.type().positionOf("endA") >= 0
                        ? encased(subject, length, thickness, plate)
                        : filled(subject, length, thickness, plate)));
    }

    /** Room for the dimensions, in the drawing's own units. */
    public double margin() {
        return Math.max(width, 1.6 * height) / 14;
    }

    public static String text(double size) {
        return BigDecimal.valueOf(size)
                .setScale(1, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static Optional<Section> flanged(Subject subject) {
        double width = size(subject, "flangeWidth");
        double flange = size(subject, "flangeThickness");
        double web = size(subject, "webThickness");
        double depth = Double.isNaN(size(subject, "webDepth"))
                ? size(subject, "depth")
                : size(subject, "webDepth") + 2 * flange;
        return Optional.of(new Section(
                        subject.id(),
                        width,
                        depth,
                        "tw = " + text(web) + ", tf = " + text(flange),
                        List.of(
                                new Shape("steel", 0, 0, width, flange),
                                new Shape("steel", (width - web) / 2, 0, web, depth),
                                new Shape("steel", 0, depth - flange, width, flange))))
                .filter(section -> depth > 0 && subject.type().family() == Family.MEMBER);
    }

    /** A steel box of concrete, with its strengthened ends and a diaphragm after each cell. */
    private static List<Shape> filled(Subject subject, double length, double thickness, double plate) {
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape("steel", 0, 0, length, thickness),
                new Shape("concrete", plate, plate, length - 2 * plate, thickness - 2 * plate)));
        double diaphragm = size(subject, "diaphragmThickness") > 0 ? size(subject, "diaphragmThickness") : plate;
        for (Subject end : parts(subject, "strengthenedEnds")) {
            double along = size(end, "length");
            double thicker = size(end, "plateThickness");
            double from = input(end, "at") instanceof Double at && Keys.of(at).equals("start") ? 0 : length - along;
            if (along * thicker > 0) {
                shapes.add(new Shape("steel", from, 0, along, thickness));
                shapes.add(
                        new Shape("concrete", from + thicker, thicker, along - 2 * thicker, thickness - 2 * thicker));
            }
        }
        double reached = 0;
        for (Subject cell : parts(subject, "cells")) {
            for (int i = 0;
                    i < (input(cell, "repeat") instanceof Double repeat ? Math.min(repeat, MOST_CELLS) : 1);
                    i++) {
                reached += size(cell, "length");
                if (reached < length - thickness / 4) {
                    shapes.add(new Shape("steel", reached - diaphragm / 2, 0, diaphragm, thickness));
                }
            }
        }
        return shapes;
    }

    /** A web in concrete, with an H-section at each end. */
    private static List<Shape> encased(Subject subject, double length, double thickness, double plate) {
        List<Shape> shapes = new ArrayList<>(List.of(
                new Shape("concrete", 0, 0, length, thickness),
                new Shape("steel", 0, (thickness - plate) / 2, length, plate)));
        for (String key : List.of("endA", "endB")) {
            if (input(subject, key) instanceof Subject end
                    && size(end, "depth") * size(end, "flangeThickness") * size(end, "flangeWidth") > 0) {
                double start = key.equals("endA") ? 0 : length - size(end, "depth");
                DoubleStream.of(start, start + size(end, "depth") - size(end, "flangeThickness"))
                        .forEach(x -> shapes.add(new Shape(
                                "steel",
                                x,
                                (thickness - size(end, "flangeWidth")) / 2,
                                size(end, "flangeThickness"),
                                size(end, "flangeWidth"))));
            }
        }
        return shapes;
    }

    private static List<Subject> parts(Subject subject, String key) {
        return input(subject, key) instanceof Subject[] parts ? List.of(parts) : List.of();
    }

    private static double size(Subject subject, String key) {
        return input(subject, key) instanceof Double size ? size / MILLIMETRE : Double.NaN;
    }

    private static @Nullable Object input(Subject subject, String key) {
        int position = subject.type().positionOf(key);
        return position < 0 ? null : subject.input(position);
    }
}
