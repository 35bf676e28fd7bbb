package org.clausecheck.domain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON or YAML as written: scalars stay text, and every value knows its place. */
public sealed interface Tree {
    Place place();

    /** A single value. Null and empty text both mean that nothing was given. */
    record Scalar(String text, Place place) implements Tree {}

    /** A list. */
    record Sequence(List<Tree> items, Place place) implements Tree {}

    /** Keys and values, in the order written. */
    record Mapping(Map<String, Tree> entries, Place place) implements Tree {
        public static Mapping empty(Place place) {
            return new Mapping(Map.of(), place);
        }

        /** The value under a key; null if it is absent or blank. */
        public @Nullable Tree get(String key) {
            Tree value = entries.get(key);
            return value instanceof Scalar scalar && scalar.text().isEmpty() ? null : value;
        }

        /** The text under a key; empty if there is none. */
        public String text(String key) {

            return entries.get(key) instanceof Scalar scalar ? scalar.text() : "";
        }

        /** The mapping under a key; empty if there is none. */
        public Mapping mapping(String key) {
            return entries.get(key) instanceof Mapping mapping ? mapping : empty(place);
        }

        /** The list under a key; empty if there is none. */
        public List<Tree> items(String key) {
            return entries.get(key) instanceof Sequence sequence ? sequence.items() : List.of();
        }

        /** The words under a key, whether it has a list or one text with commas. */
        public List<Scalar> words(String key) {
            List<Scalar> words = new ArrayList<>();
            Tree value = get(key);
            for (Tree item : value == null || value instanceof Sequence ? items(key) : List.of(value)) {
                for (String word :
                        item instanceof Scalar scalar ? scalar.text().split("[,，、;；\\s]+", -1) : new String[] {"?"}) {
                    if (!word.isEmpty()) {
                        words.add(new Scalar(word, item.place()));
                    }
                }
            }
            return words;
        }

        public Place placeOf(String key) {
            return entries.getOrDefault(key, this).place();
        }

        public Mapping with(String key, Tree value) {
            Map<String, Tree> changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(changed, place);
        }

        public Mapping without(Collection<String> keys) {
            Map<String, Tree> changed = new LinkedHashMap<>(entries);
            changed.keySet().removeAll(keys);
            return new Mapping(changed, place);
        }

        /** This with {@code over} laid on it: mappings merge by key, lists of identified entries by id. */
        public Mapping overlaid(Mapping over) {
            Map<String, Tree> merged = new LinkedHashMap<>(entries);
            over.entries.forEach((key, value) -> merged.merge(key, value, Tree::overlay));
            return new Mapping(merged, over.place);
        }
    }

    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isEmpty();
    }

    /** The id of a list entry; empty if it has none. */
    default String id() {
        return this instanceof Mapping mapping ? mapping.text("id") : "";
    }

    private static Tree overlay(Tree under, Tree over) {
        if (under instanceof Mapping base && over instanceof Mapping changes) {
            return base.overlaid(changes);
        }
        if (under instanceof Sequence base
                && over instanceof Sequence changes
                && isIdentified(base)
                && isIdentified(changes)) {
            Map<String, Tree> byId = new LinkedHashMap<>();
            base.items().forEach(item -> byId.put(item.id(), item));
            changes.items().forEach(item -> byId.merge(item.id(), item, Tree::overlay));
            return new Sequence(List.copyOf(byId.values()), over.place());
        }
        return over;
    }

    private static boolean isIdentified(Sequence list) {
        return !list.items().isEmpty()
                && list.items().stream().noneMatch(item -> item.id().isEmpty());
    }
}
