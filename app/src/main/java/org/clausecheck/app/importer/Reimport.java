package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.engine.internal.design.Provenance;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.source.Tree;

/**
 * Carries what the user added to an imported design into a new import. An input that a {@code source} names came from
 * the analysis and is replaced; all else is the user's and is kept. Walls are matched by their piers' nodes or labels
 * and sizes, since their numbers change between runs.
 */
final class Reimport {
    private static final List<String> IMPORTED = List.of("source", "caution", "forces");

    private final List<String> unmatched = new ArrayList<>();

    /** The ids of the earlier walls and storeys that the new analysis does not have. */
    List<String> unmatched() {
        return unmatched;
    }

    Tree.Mapping merge(Tree.Mapping earlier, Tree.Mapping fresh) {
        Tree.Mapping building = keep(earlier.mapping("building"), fresh.mapping("building"));
        if (fresh.mapping("building").get("analysis") != null) {
            building = building.with(
                    "analysis",
                    keep(
                            earlier.mapping("building").mapping("analysis"),
                            fresh.mapping("building").mapping("analysis")));
        }
        Map<String, Tree.Mapping> storeys = byId(earlier.items("storeys"));
        List<Tree> mergedStoreys = mappings(fresh.items("storeys"))
                .<Tree>map(storey -> keep(
                        Objects.requireNonNullElse(storeys.remove(storey.id()), Tree.Mapping.empty(storey.place())),
                        storey))
                .toList();
        unmatched.addAll(storeys.keySet());
        return fresh.overlaid(earlier.without(List.of("note", "building", "storeys", "members")))
                .with("building", building)
                .with("storeys", new Tree.Sequence(mergedStoreys, fresh.place()))
                .with(
                        "members",
                        new Tree.Sequence(members(earlier.items("members"), fresh.items("members")), fresh.place()));
    }

    private List<Tree> members(List<Tree> earlier, List<Tree> fresh) {
        Map<List<String>, Tree.Mapping> imported = new LinkedHashMap<>();
        List<Tree> own = new ArrayList<>();
        for (Tree member : earlier) {
            if (!(member instanceof Tree.Mapping wall)
                    || anchorsOf(wall).size() == 1
                    || imported.putIfAbsent(anchorsOf(wall), wall) != null) {
                own.add(member);
            }
        }
        // An id of a wall that is gone is not given to another, or a connection would silently join the wrong one.
        Set<String> taken = earlier.stream().map(Tree::id).collect(Collectors.toCollection(HashSet::new));
        List<Tree> members = new ArrayList<>();
        mappings(fresh).forEach(wall -> {
            Tree.Mapping old = imported.remove(anchorsOf(wall));
            String id = wall.id();
            while (old == null && !taken.add(id)) {
                id = "new-" + id;
            }
            members.add(old == null ? wall.with("id", DesignBuilder.scalar(id)) : keepWall(old, wall));
        });
        imported.values().forEach(wall -> unmatched.add(wall.id()));
        members.addAll(own);
        return members;
    }

    private static Tree.Mapping keepWall(Tree.Mapping old, Tree.Mapping fresh) {
        Tree.Mapping wall = keep(old.without(List.of("limbs")), fresh);
        Map<String, Tree.Mapping> limbs = mappings(fresh.items("limbs"))
                .collect(Collectors.toMap(Reimport::anchorOf, limb -> limb, (first, again) -> first));
        return limbs.isEmpty()
                ? wall
                : wall.with(
                        "limbs",
                        new Tree.Sequence(
                                mappings(old.items("limbs"))
                                        .<Tree>map(limb -> keep(limb, limbs.getOrDefault(anchorOf(limb), limb)))
                                        .toList(),
                                fresh.place()));
    }

    private static Tree.Mapping keep(Tree.Mapping earlier, Tree.Mapping fresh) {
        Set<String> replaced = new HashSet<>(
                Provenance.parse(earlier.text("source"), "").sources().keySet());
        replaced.addAll(IMPORTED);
        Tree.Mapping kept = fresh.overlaid(earlier.without(replaced));
        // Where the user's value overrides an imported one, it no longer has that source.
        Map<String, String> sources =
                new LinkedHashMap<>(Provenance.parse(fresh.text("source"), "").sources());
        sources.keySet().removeIf(key -> !replaced.contains(key) && earlier.get(key) != null);
        Tree.Mapping sourced = sources.isEmpty()
                ? kept.without(List.of("source"))
                : kept.with("source", DesignBuilder.scalar(new Provenance(sources, List.of()).sourceText()));
        // No analysis has the forces of the design-level earthquake, or any other that the user added by hand.
        boolean wereCombined =
                Provenance.parse(earlier.text("source"), "").sources().containsKey("forces");
        List<Tree> added = mappings(earlier.items("forces"))
                .filter(row -> row.text("source").isEmpty()
                        && !(wereCombined && row.id().matches("\\d+(:\\S+)*/(bottom|top)")))
                .map(Tree.class::cast)
                .toList();
        return added.isEmpty()
                ? sourced
                : sourced.with(
                        "forces",
                        new Tree.Sequence(
                                Stream.concat(fresh.items("forces").stream(), added.stream())
                                        .distinct()
                                        .toList(),
                                fresh.place()));
    }

    /** The storey, then the anchors of its piers. */
    private static List<String> anchorsOf(Tree.Mapping wall) {
        return Stream.concat(
                        Stream.of(wall.text(Subject.STOREY)),
                        Stream.concat(Stream.of(wall), mappings(wall.items("limbs")))
                                .map(Reimport::anchorOf)
                                .filter(anchor -> !anchor.isEmpty())
                                .sorted())
                .toList();
    }

    private static String anchorOf(Tree.Mapping limb) {
        return Provenance.parse(limb.text("source"), "").sourceOf(DesignBuilder.ANCHOR);
    }

    private static Map<String, Tree.Mapping> byId(List<Tree> items) {
        return mappings(items)
                .collect(Collectors.toMap(Tree::id, item -> item, (first, again) -> first, LinkedHashMap::new));
    }

    private static Stream<Tree.Mapping> mappings(List<Tree> items) {
        return items.stream().filter(Tree.Mapping.class::isInstance).map(Tree.Mapping.class::cast);
    }
}
