package org.clausecheck.engine.internal.design;

import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.io.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * Something that findings are about: the building, a storey, a member, a connection, an inspection or a part.
 *
 * <p>An input is a {@code Double} (a number in base units, 1 or 0, or the code of a choice), a {@code double[]}, a
 * {@code Subject}, a {@code Subject[]}, a {@link ForceTable}, or null if it is not given. Only intake sets inputs.
 */
public final class Subject {
    public static final String BUILDING = FactType.BUILDING;
    public static final String STOREY = FactType.STOREY;

    private final FactType type;
    private final String id;
    private final @Nullable Subject owner;
    private final String keyPath;
    private final int position;
    private final @Nullable Object[] inputs;
    private Provenance provenance = Provenance.NONE;
    private int index;

    /**
     * A subject with no input given yet.
     *
     * @param owner what it is written in; the building for a member, and null for the building
     * @param keyPath what precedes the key of a missing input, such as {@code wall.limbs}
     * @param position in its list, from 1
     */
    public Subject(FactType type, String id, @Nullable Subject owner, String keyPath, int position) {
        this.type = type;
        this.id = id;
        this.owner = owner;
        this.keyPath = keyPath;
        this.position = position;
        this.inputs = new Object[type.fields().size()];
    }

    public FactType type() {
        return type;
    }

    public String id() {
        return id;
    }

    public @Nullable Subject owner() {
        return owner;
    }

    public String keyPath() {
        return keyPath;
    }

    public int position() {
        return position;
    }

    /** Its position among all the subjects of its design, from 0. */
    public int index() {
        return index;
    }

    void setIndex(int index) {
        this.index = index;
    }

    public @Nullable Object input(int field) {
        return inputs[field];
    }

    public void setInput(int field, @Nullable Object value) {
        inputs[field] = value;
    }

    public Provenance provenance() {
        return provenance;
    }

    public void setProvenance(Provenance provenance) {
        this.provenance = provenance;
    }

    /** The storey that it is, or stands on. */
    public @Nullable Subject storey() {
        if (type.family() == Family.STOREY) {
            return this;
        }
        int field = type.positionOf(STOREY);
        return field >= 0 && inputs[field] instanceof Subject storey ? storey : owner == null ? null : owner.storey();
    }

    /** Whether this is {@code other} or is written inside it. */
    public boolean isWithin(Subject other) {
        return this == other || (owner != null && owner.isWithin(other));
    }

    @Override
    public String toString() {
        return id;
    }
}
