package org.clausecheck.app.importer.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Course;
import org.clausecheck.app.importer.model.Pier;
import org.clausecheck.domain.Keyed;

/** A point in plan where piers of one storey meet. */
public record Junction(List<Arm> arms) {
    private static final double PARALLEL_DEGREES = 20;

    /** In mm: what is drawn to meet may miss by this. */
    private static final double SLACK = 10;

    /** Where on a pier a junction lies. */
    public enum At implements Keyed {
        START,
        END,
        INNER
    }

    /** {@code distance} is from the pier's start, in mm. */
    public record Arm(Pier pier, At at, double distance) {
        /** The direction in which the pier leaves the junction, in degrees. */
        double heading() {
            return pier.course().angle() + (at == At.END ? 180 : 0);
        }
    }

    /** Of piers that are all on one storey. */
    static List<Junction> among(List<Pier> piers) {
        Map<String, List<Arm>> byNode = new LinkedHashMap<>();
        List<Pier> placed = new ArrayList<>();
        for (Pier pier : piers) {
            if (pier.course() instanceof Course.Nodes nodes) {
                byNode.computeIfAbsent(nodes.start(), fresh -> new ArrayList<>())
                        .add(new Arm(pier, At.START, 0));
                byNode.computeIfAbsent(nodes.end(), fresh -> new ArrayList<>())
                        .add(new Arm(pier, At.END, pier.length()));
            } else if (pier.length() > SLACK) {
                placed.add(pier);
            }
        }
        Clusters<Arm> touching = new Clusters<>();
        Map<Pier, List<Arm>> inner = new HashMap<>();
        for (int i = 0; i < placed.size(); i++) {
            for (Pier other : placed.subList(0, i)) {
                touch(other, placed.get(i), touching, inner);
            }
        }
        return Stream.concat(byNode.values().stream(), touching.all().stream())
                .filter(arms -> arms.size() > 1)
                .map(Junction::new)
                .toList();
    }

    /** Whether the files tell the angle between two piers. Two skew ones may be mirror images, or parallel. */
    static boolean isAngleTold(Pier one, Pier other) {
        return !Double.isNaN(one.course().angle() + other.course().angle())
                && ((one.course().isDirected() && other.course().isDirected()) || !isSkew(one) || !isSkew(other));
    }

    static boolean areParallel(Pier one, Pier other) {
        return Math.abs(Math.IEEEremainder(one.course().angle() - other.course().angle(), 180)) < PARALLEL_DEGREES;
    }

    static boolean areSquare(Pier one, Pier other) {
        return Math.abs(Math.IEEEremainder(one.course().angle() - other.course().angle() - 90, 180)) < PARALLEL_DEGREES;
    }

    /** The piers that are known to meet one at an angle here. */
    public List<Pier> crossing(Pier pier) {
        return arms.stream()
                .map(Arm::pier)
                .filter(other ->
                        !Double.isNaN(pier.course().angle() + other.course().angle()) && !areParallel(pier, other))
                .distinct()
                .toList();
    }

    boolean areAnglesTold() {
        return arms.stream()
                .allMatch(one ->
                        arms.stream().allMatch(other -> one.equals(other) || isAngleTold(one.pier(), other.pier())));
    }

    /** False where piers only carry on in one line. */
    boolean mayBeAngled() {
        return !areAnglesTold() || !crossing(arms.get(0).pier()).isEmpty();
    }

    private static boolean isSkew(Pier pier) {
        return Math.abs(Math.IEEEremainder(pier.course().angle(), 90)) > PARALLEL_DEGREES / 2;
    }

    /** Piers are drawn to the axis or to the face of the one that they meet. */
    private static void touch(Pier one, Pier other, Clusters<Arm> touching, Map<Pier, List<Arm>> inner) {
        Course.Line first = (Course.Line) one.course();
        Course.Line second = (Course.Line) other.course();
        if (areParallel(one, other)) {
            for (Arm mine : endsOf(one)) {
                for (Arm theirs : endsOf(other)) {
                    Course.Line end = second.part(theirs.distance(), theirs.distance());
                    if (Math.abs(first.along(end.toX(), end.toY()) - mine.distance()) <= SLACK
                            && Math.abs(first.across(end.toX(), end.toY())) <= Math.min(reach(one), reach(other))) {
                        touching.join(mine, theirs);
                    }
                }
            }
            return;
        }
        double from = first.across(second.fromX(), second.fromY());
        double onSecond = second.length() * from / (from - first.across(second.toX(), second.toY()));
        Course.Line point = second.part(onSecond, onSecond);
        double onFirst = first.along(point.toX(), point.toY());
        if (reaches(one, onFirst, reach(other)) && reaches(other, onSecond, reach(one))) {
            touching.join(armAt(one, onFirst, reach(other), inner), armAt(other, onSecond, reach(one), inner));
        }
    }

    private static List<Arm> endsOf(Pier pier) {
        return List.of(new Arm(pier, At.START, 0), new Arm(pier, At.END, pier.length()));
    }

    private static double reach(Pier pier) {
        return (Double.isNaN(pier.thickness()) ? 0 : pier.thickness() / 2) + SLACK;
    }

    private static boolean reaches(Pier pier, double distance, double reach) {
        return distance >= -reach && distance <= pier.length() + reach;
    }

    private static Arm armAt(Pier pier, double distance, double reach, Map<Pier, List<Arm>> inner) {
        if (Math.min(distance, pier.length() - distance) <= reach) {
            return endsOf(pier).get(distance < pier.length() / 2 ? 0 : 1);
        }
        List<Arm> known = inner.computeIfAbsent(pier, fresh -> new ArrayList<>());
        Arm arm = known.stream()
                .filter(near -> Math.abs(near.distance() - distance) <= reach)
                .findFirst()
                .orElse(new Arm(pier, At.INNER, distance));
        known.add(arm);
        return arm;
    }
}
