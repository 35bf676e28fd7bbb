package org.clausecheck.engine.result;

import java.util.List;

/**
 * A cross-section to scale, in mm, as its pack outlines it.
 *
 * @param shapes in the order in which they are painted
 */
public record Section(String subject, double width, double height, String caption, List<Shape> shapes) {
    /** A rectangle of {@code steel} or {@code concrete}, placed from the top left corner. */
    public record Shape(String material, double x, double y, double width, double height) {}
}
