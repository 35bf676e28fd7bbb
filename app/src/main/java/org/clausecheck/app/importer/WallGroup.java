package org.clausecheck.app.importer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Piers of one storey that meet at an angle, and so are the limbs of one wall. */
record WallGroup(List<Pier> piers) {
    /** In the order of the piers. One whose direction is unknown stays alone. */
    static List<WallGroup> of(List<Pier> all) {
        List<WallGroup> groups = new ArrayList<>();
        for (List<Pier> ofStorey : all.stream()
                .collect(Collectors.groupingBy(Pier::storey, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Deque<Pier> free = new ArrayDeque<>(ofStorey);
            while (!free.isEmpty()) {
                List<Pier> group = new ArrayList<>(List.of(free.remove()));
                for (int i = 0; i < group.size(); i++) {
                    Pier member = group.get(i);
                    free.removeIf(other ->
                            Stream.of(member.start(), member.end()).anyMatch(node -> crosses(member, other, node))
                                    && group.add(other));
                }
                groups.add(new WallGroup(group));
            }
        }
        return groups;
    }

    private static boolean crosses(Pier one, Pier other, String node) {
        return !one.name().equals(other.name())
                && (other.start().equals(node) || other.end().equals(node))
                && !Double.isNaN(one.angle() + other.angle())
                && !one.isParallelTo(other);
    }

    /** The limbs that meet one at an angle, at one of its nodes. */
    List<Pier> meeting(Pier limb, String node) {
        return piers.stream().filter(other -> crosses(limb, other, node)).toList();
    }

    /** The nearest of the standards' shapes. The checks go by each limb's supports, not by this. */
    String shape() {
        long busiest = piers.stream()
                .flatMap(pier -> Stream.of(pier.start(), pier.end()))
                .collect(Collectors.groupingBy(node -> node, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        return switch (piers.size()) {
            case 1 -> "straight";
            case 2 -> "L";
            case 3 -> busiest == 3 ? "T" : "channel";
            default -> busiest == piers.size() ? "cross" : "I";
        };
    }
}
