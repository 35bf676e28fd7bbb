package org.clausecheck.app.importer.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Things that are joined, directly or through others, in the order in which they were first named. */
final class Clusters<T> {
    private final Map<T, List<T>> clusters = new LinkedHashMap<>();

    /** The same list for all of one cluster. */
    List<T> of(T thing) {
        return clusters.computeIfAbsent(thing, alone -> new ArrayList<>(List.of(alone)));
    }

    @SuppressWarnings("ReferenceEquality") // A cluster is its list.
    void join(T one, T other) {
        List<T> kept = of(one);
        List<T> absorbed = of(other);
        if (kept != absorbed) {
            kept.addAll(absorbed);
            absorbed.forEach(thing -> clusters.put(thing, kept));
        }
    }

    List<List<T>> all() {
        Map<T, List<T>> byFirst = new LinkedHashMap<>();
        clusters.forEach((thing, cluster) -> byFirst.computeIfAbsent(cluster.get(0), fresh -> new ArrayList<>())
                .add(thing));
        return List.copyOf(byFirst.values());
    }
}
