package org.clausecheck.app.importer.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Pier;

/** A straight, unbroken stretch of wall, and the panels that it is made of. A gap, a door or a window ends it. */
public record Leg(Course.Line line, List<Panel> panels) {
    /** In mm. */
    private static final double SLACK = 5;

    /** What rises less than this share of the height is a sill or a lintel. */
    private static final double LEAST_RISE = 2.0 / 3;

    /** The panels that stand over one stretch of a line. */
    private record Strip(double from, double to, List<Panel> panels) {
        /** How far up from a level it is solid. */
        double rise(double bottom) {
            double level = bottom;
            for (Panel panel : panels.stream()
                    .sorted(Comparator.comparingDouble(Panel::bottom))
                    .toList()) {
                if (panel.bottom() > level + SLACK) {
                    return 0;
                }
                level = Math.max(level, panel.top());
            }
            return level - bottom;
        }

        double thickness() {
            return panels.stream().mapToDouble(Panel::thickness).min().orElse(Double.NaN);
        }
    }

    /** Of the panels that share a pier's label. Where its thickness changes along a leg, the least counts. */
    public static List<Leg> ofPier(List<Panel> panels) {
        double bottom = panels.stream().mapToDouble(Panel::bottom).min().orElse(0);
        return of(panels, bottom, panels.stream().mapToDouble(Panel::top).max().orElse(0) - bottom, false);
    }

    /** Of the panels of a storey that nothing groups. A change of thickness ends a leg. */
    public static List<Leg> ofStorey(List<Panel> panels, double height) {
        return of(panels, -height, height, true);
    }

    public double thickness() {
        return panels.stream().mapToDouble(Panel::thickness).min().orElseThrow();
    }

    public Pier asPier(String storey, String name) {
        Pier pier = new Pier(
                storey,
                name,
                line,
                thickness(),
                Math.rint(line.length()),
                panels.get(0).source());
        panels.stream()
                .min(Comparator.comparing(Panel::concrete))
                .filter(weakest -> !weakest.concrete().isEmpty())
                .ifPresent(weakest -> pier.inputs().put("concrete", weakest.concrete(), weakest.source()));
        return pier;
    }

    private static List<Leg> of(List<Panel> panels, double bottom, double height, boolean byThickness) {
        Map<Course.Line, List<Panel>> byLine = new LinkedHashMap<>();
        // The longest first, as the line of a short one strays when it is drawn out.
        for (Panel panel : panels.stream()
                .sorted(Comparator.comparingDouble(each -> -each.line().length()))
                .toList()) {
            Course.Line line = byLine.keySet().stream()
                    .filter(panel::isInLineWith)
                    .findFirst()
                    .orElse(panel.line());
            byLine.computeIfAbsent(line, fresh -> new ArrayList<>()).add(panel);
        }
        IdentityHashMap<Panel, Integer> order = new IdentityHashMap<>();
        panels.forEach(panel -> order.put(panel, order.size()));
        Comparator<Panel> asListed = Comparator.comparing(panel -> order.getOrDefault(panel, 0));
        List<Leg> legs = new ArrayList<>();
        byLine.forEach((line, inLine) -> {
            List<Strip> joined = new ArrayList<>();
            for (Strip strip : stripsOf(line, inLine)) {
                if (strip.rise(bottom) >= LEAST_RISE * height && !strip.panels().isEmpty()) {
                    append(joined, strip, byThickness);
                }
            }
            joined.forEach(strip -> legs.add(new Leg(
                    line.part(strip.from(), strip.to()),
                    strip.panels().stream().sorted(asListed).toList())));
        });
        legs.sort(Comparator.comparing(leg -> leg.panels().get(0), asListed));
        return legs;
    }

    private static void append(List<Strip> joined, Strip strip, boolean byThickness) {
        Strip last = joined.isEmpty() ? strip : joined.get(joined.size() - 1);
        if (joined.isEmpty()
                || last.to() < strip.from()
                || (byThickness && Double.compare(last.thickness(), strip.thickness()) != 0)) {
            joined.add(strip);
        } else {
            joined.set(
                    joined.size() - 1,
                    new Strip(
                            last.from(),
                            strip.to(),
                            Stream.concat(last.panels().stream(), strip.panels().stream())
                                    .distinct()
                                    .toList()));
        }
    }

    private static List<Strip> stripsOf(Course.Line line, List<Panel> panels) {
        ToDoubleFunction<Panel> from =
                panel -> line.along(panel.line().fromX(), panel.line().fromY());
        ToDoubleFunction<Panel> to =
                panel -> line.along(panel.line().toX(), panel.line().toY());
        double[] edges = panels.stream()
                .flatMapToDouble(panel -> DoubleStream.of(from.applyAsDouble(panel), to.applyAsDouble(panel)))
                .sorted()
                .toArray();
        List<Strip> strips = new ArrayList<>();
        double start = edges[0];
        for (double edge : edges) {
            if (edge - start > SLACK) {
                double middle = (start + edge) / 2;
                strips.add(new Strip(
                        start,
                        edge,
                        panels.stream()
                                .filter(panel ->
                                        (from.applyAsDouble(panel) - middle) * (to.applyAsDouble(panel) - middle) <= 0)
                                .toList()));
                start = edge;
            }
        }
        return strips;
    }
}
