package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Names the ends of piers by where they are, so that ends which nearly meet share a node. */
final class PlanNodes {
    /** In mm: piers are often drawn to the face of the wall that they meet. */
    private static final double NEAR = 200;

    private record Point(double x, double y) {}

    private final Map<String, List<Point>> byStorey = new HashMap<>();

    String at(String storey, double x, double y) {
        List<Point> points = byStorey.computeIfAbsent(storey, fresh -> new ArrayList<>());
        int index = IntStream.range(0, points.size())
                .filter(i -> Math.hypot(points.get(i).x() - x, points.get(i).y() - y) <= NEAR)
                .findFirst()
                .orElse(points.size());
        if (index == points.size()) {
            points.add(new Point(x, y));
        }
        return String.valueOf(index);
    }

    /** A pier from its middle, its direction and its sizes, all in mm and degrees. */
    Pier pier(
            String storey,
            String label,
            double x,
            double y,
            double angle,
            double thickness,
            double length,
            String source) {
        double alongX = length / 2 * Math.cos(Math.toRadians(angle));
        double alongY = length / 2 * Math.sin(Math.toRadians(angle));
        Entry inputs = new Entry().put("thickness", thickness, "mm", source).put("length", length, "mm", source);
        return new Pier(
                storey,
                label,
                at(storey, x - alongX, y - alongY),
                at(storey, x + alongX, y + alongY),
                angle,
                thickness,
                length,
                label,
                inputs,
                new ArrayList<>(),
                new ArrayList<>());
    }
}
