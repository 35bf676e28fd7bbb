package org.clausecheck.engine.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Place;
import org.jspecify.annotations.Nullable;

/** A built-in or declared type of fact. Its fields include those that it inherits. */
public final class FactType {
    /** The id and the key of the one building. */
    public static final String BUILDING = "building";
    /** The key of a storey, and of the input that refers to one. */
    public static final String STOREY = "storey";

    private final int index;
    private final String name;
    private final Named named;
    private final Family family;
    private final @Nullable FactType parent;
    private final boolean isAbstract;
    private final List<Field> fields = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final Place place;

    /** A built-in type. */
    public FactType(int index, Family family) {
        this.index = index;
        this.name = family.typeName();
        this.named = new Named(keyOf(name), family.label());
        this.family = family;
        this.parent = null;
        this.isAbstract = true;
        this.place = Place.NOWHERE;
    }

    public FactType(int index, Declaration declaration, FactType parent) {
        this.index = index;
        this.name = declaration.name();
        this.family = parent.family;
        // A design has one building and one kind of storey, whatever the pack calls them.
        boolean single = family == Family.BUILDING || family == Family.STOREY;
        this.named = single ? parent.named : new Named(keyOf(name), declaration.label());
        this.parent = parent;
        this.isAbstract = declaration.isAbstract();
        this.place = declaration.place();
        fields.addAll(parent.fields);
        fields.addAll(declaration.fields());
        for (int i = 0; i < fields.size(); i++) {
            positions.put(fields.get(i).key(), i);
        }
    }

    /** Its position among the types of its schema. */
    public int index() {
        return index;
    }

    /** As rules write it: {@code WallSplice}. */
    public String name() {
        return name;
    }

    /** As a design file writes it: {@code wall-splice}. */
    public String key() {
        return named.key();
    }

    public Named named() {
        return named;
    }

    public Family family() {
        return family;
    }

    /** Null for a built-in type. */
    public @Nullable FactType parent() {
        return parent;
    }

    public boolean isAbstract() {
        return isAbstract;
    }

    public Place place() {
        return place;
    }

    public List<Field> fields() {
        return fields;
    }

    public List<Field> ownFields() {
        return fields.subList(parent == null ? 0 : parent.fields.size(), fields.size());
    }

    /** The position of a field among {@link #fields}, or -1. */
    public int positionOf(String key) {
        return positions.getOrDefault(key, -1);
    }

    public Optional<Field> field(String key) {
        return Optional.ofNullable(positions.get(key)).map(fields::get);
    }

    /** Whether this is {@code other} or extends it. */
    public boolean is(FactType other) {
        return this == other || (parent != null && parent.is(other));
    }

    @Override
    public String toString() {
        return name;
    }

    private static String keyOf(String name) {
        return name.replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }
}
