package org.clausecheck.app.importer.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Pier;

/** Piers of one storey that hang together and do not all lie in one line, and so are the limbs of one wall; or one pier alone. */
public record WallGroup(List<Pier> piers, List<Junction> junctions) {
    /** In the order of the piers. */
    public static List<WallGroup> of(List<Pier> all) {
        List<WallGroup> groups = new ArrayList<>();
        for (List<Pier> ofStorey : all.stream()
                .collect(Collectors.groupingBy(Pier::storey, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Clusters<Pier> walls = new Clusters<>();
            ofStorey.forEach(walls::of);
            List<Junction> junctions = Junction.among(ofStorey);
            junctions.forEach(junction -> junction.arms()
                    .forEach(arm -> walls.join(junction.arms().get(0).pier(), arm.pier())));
            for (List<Pier> piers : walls.all()) {
                Set<Pier> members = new HashSet<>(piers);
                List<Junction> own = junctions.stream()
                        .filter(junction ->
                                members.contains(junction.arms().get(0).pier()))
                        .toList();
                if (piers.size() > 1 && own.stream().anyMatch(Junction::mayBeAngled)) {
                    groups.add(new WallGroup(piers, own));
                } else {
                    piers.forEach(pier -> groups.add(new WallGroup(List.of(pier), List.of())));
                }
            }
        }
        return groups;
    }

    public WallShape shape() {
        if (!piers.stream().allMatch(Pier::isPlain) || !junctions.stream().allMatch(Junction::areAnglesTold)) {
            return WallShape.UNTOLD;
        }
        List<Junction> angled = junctions.stream().filter(Junction::mayBeAngled).toList();
        if (angled.isEmpty()) {
            return WallShape.STRAIGHT;
        } else if (angled.size() > 2 || !junctions.stream().allMatch(WallGroup::isSquare)) {
            return WallShape.OTHER;
        } else if (angled.size() == 2) {
            return ofTwoFlanges(angled.get(0), angled.get(1));
        }
        return switch (countWays(angled.get(0).arms())) {
            case 2 -> WallShape.L;
            case 3 -> WallShape.T;
            default -> WallShape.CROSS;
        };
    }

    /** A web that ends at both junctions, with a flange at each. */
    private WallShape ofTwoFlanges(Junction one, Junction other) {
        Clusters<Pier> legs = new Clusters<>();
        junctions.forEach(junction -> junction.arms()
                .forEach(arm -> junction.arms().stream()
                        .filter(next -> Junction.areParallel(arm.pier(), next.pier()))
                        .forEach(next -> legs.join(arm.pier(), next.pier()))));
        List<Pier> web = one.arms().stream()
                .map(arm -> legs.of(arm.pier()))
                .filter(leg -> other.arms().stream().anyMatch(arm -> leg.contains(arm.pier())))
                .findFirst()
                .orElse(List.of());
        List<List<Junction.Arm>> flanges = Stream.of(one, other)
                .map(junction -> junction.arms().stream()
                        .filter(arm -> !web.contains(arm.pier()))
                        .toList())
                .toList();
        int ways = countWays(flanges.get(0));
        if (ways != countWays(flanges.get(1)) || countWays(one.arms()) + countWays(other.arms()) != 2 * ways + 2) {
            return WallShape.OTHER;
        } else if (ways == 2) {
            return WallShape.I;
        }
        Junction.Arm first = flanges.get(0).get(0);
        Junction.Arm second = flanges.get(1).get(0);
        if (!first.pier().course().isDirected() || !second.pier().course().isDirected()) {
            return WallShape.CHANNEL_OR_Z;
        }
        return Math.abs(Math.IEEEremainder(first.heading() - second.heading(), 360)) < 90
                ? WallShape.CHANNEL
                : WallShape.Z;
    }

    /** Whether its piers lie along two axes at a right angle, and no more than two ways lead along each. */
    private static boolean isSquare(Junction junction) {
        Pier first = junction.arms().get(0).pier();
        List<Junction.Arm> along = junction.arms().stream()
                .filter(arm -> Junction.areParallel(first, arm.pier()))
                .toList();
        List<Junction.Arm> across = junction.arms().stream()
                .filter(arm -> Junction.areSquare(first, arm.pier()))
                .toList();
        return along.size() + across.size() == junction.arms().size()
                && countWays(along) <= 2
                && countWays(across) <= 2;
    }

    /** A pier that runs through a junction leads two ways from it. */
    private static int countWays(List<Junction.Arm> arms) {
        return arms.stream()
                .mapToInt(arm -> arm.at() == Junction.At.INNER ? 2 : 1)
                .sum();
    }
}
