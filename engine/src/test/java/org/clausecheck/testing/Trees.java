package org.clausecheck.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Tree;

/** Ways to change a design's tree. */
public final class Trees {
    /** Gives the new value under a key, or null to remove it. */
    public interface Change {
        Tree of(String key, Tree value);
    }

    private Trees() {}

    /** Applies a change to every value of every mapping, the innermost first. */
    public static Tree.Mapping map(Tree.Mapping mapping, Change change) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        mapping.entries().forEach((key, value) -> {
            Tree changed = change.of(key, inside(value, change));
            if (changed != null) {
                entries.put(key, changed);
            }
        });
        return new Tree.Mapping(entries, mapping.place());
    }

    /** Without one value, and without what a detail or an owner says under the same key, which would take its place. */
    public static Tree.Mapping without(Tree.Mapping design, Tree removed) {
        Set<String> keys = new HashSet<>();
        Tree.Mapping rest = map(design, (key, value) -> value.equals(removed) && keys.add(key) ? null : value);
        Change stripped = (key, value) -> keys.contains(key) ? null : value;
        boolean ofBuildingOrStorey = inputs(design.mapping("building")).contains(removed)
                || design.items("storeys").stream()
                        .anyMatch(storey -> inputs((Tree.Mapping) storey).contains(removed));
        return ofBuildingOrStorey
                ? rest
                : map(rest.without(List.of("building", "storeys")), stripped)
                        .overlaid(rest.without(List.of("details", "members", "connections", "inspections")));
    }

    /** The entry at a path of keys and ids, separated by spaces. */
    public static Tree.Mapping at(Tree.Mapping root, String path) {
        Tree found = root;
        for (String step : path.split(" ")) {
            found = found instanceof Tree.Sequence list
                    ? list.items().stream()
                            .filter(item -> item.id().equals(step))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("No " + step + " in " + path))
                    : ((Tree.Mapping) found).get(step);
        }
        return (Tree.Mapping) found;
    }

    /** The scalar inputs, without the keys that give a design its structure. */
    public static List<Tree> inputs(Tree.Mapping design) {
        List<Tree> inputs = new ArrayList<>();
        map(design, (key, value) -> {
            if (value instanceof Tree.Scalar
                    && !value.isBlank()
                    && !Set.of("id", "type", "format", "standard", "name", "note", "use", "storeys")
                            .contains(key)) {
                inputs.add(value);
            }
            return value;
        });
        return inputs;
    }

    private static Tree inside(Tree tree, Change change) {
        if (tree instanceof Tree.Sequence list) {
            return new Tree.Sequence(
                    list.items().stream().map(item -> inside(item, change)).toList(), list.place());
        }
        return tree instanceof Tree.Mapping mapping ? map(mapping, change) : tree;
    }
}
