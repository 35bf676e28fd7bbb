package org.clausecheck.app.importer.plan;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clausecheck.app.importer.model.Course;

/**
 * An upright area of wall as a model draws it, in mm.
 *
 * @param thickness NaN if the files do not tell it
 * @param bottom from its storey's level, and so negative, as {@code top} may be
 * @param concrete its grade, or empty
 */
public record Panel(
        String name, Course.Line line, double thickness, double bottom, double top, String concrete, String source) {
    private static final double FLAT = 20;

    /** In mm. */
    public record Corner(double x, double y, double z) {}

    /** The line in plan on which all the corners stand; empty for what leans, lies flat, or is only a point there. */
    public static Optional<Course.Line> lineOf(List<Corner> corners) {
        return IntStream.range(0, corners.size())
                .boxed()
                .flatMap(i -> corners.stream()
                        .skip(i + 1L)
                        .map(to -> new Course.Line(
                                corners.get(i).x(), corners.get(i).y(), to.x(), to.y())))
                .max(Comparator.comparingDouble(Course.Line::length))
                .filter(line -> line.length() >= 1
                        && corners.stream().allMatch(corner -> Math.abs(line.across(corner.x(), corner.y())) <= FLAT));
    }

    public static Optional<Panel> of(
            String name, List<Corner> corners, double thickness, String concrete, String source) {
        DoubleSummaryStatistics levels = corners.stream().mapToDouble(Corner::z).summaryStatistics();
        return lineOf(corners)
                .map(line -> new Panel(name, line, thickness, levels.getMin(), levels.getMax(), concrete, source));
    }

    /** Whether a line in plan runs along it for some way, as that of an opening does. */
    public boolean overlaps(Course.Line other) {
        double from = line.along(other.fromX(), other.fromY());
        double to = line.along(other.toX(), other.toY());
        return isInLineWith(other)
                && Math.min(line.length(), Math.max(from, to)) - Math.max(0, Math.min(from, to)) > FLAT;
    }

    boolean isInLineWith(Course.Line other) {
        return Math.max(
                        Math.abs(other.across(line.fromX(), line.fromY())),
                        Math.abs(other.across(line.toX(), line.toY())))
                <= FLAT;
    }
}
