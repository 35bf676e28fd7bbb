package org.clausecheck.engine.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.jspecify.annotations.Nullable;

/** A name on one concrete fact type: an input, a column of its load combinations, or something that rules define. */
public final class Symbol {
    /** Where an input is kept; {@code column} is -1 unless it is a column of the combinations in {@code field}. */
    public record Input(Field declaration, int field, int column) {}

    private final int id;
    private final int slot;
    private final String name;
    private final FactType owner;
    private final @Nullable Input input;
    private final List<Definition> definitions = new ArrayList<>();
    private final Uses uses = new Uses();
    private @Nullable Type type;
    private Text label;
    private boolean perCombination;
    private boolean isScalar = true;

    /** Worded when first needed, and then kept, as a tower needs them for every wall. Two threads word the same. */
    private @Nullable List<Note> overridden;

    private @Nullable List<Note> takenAsNone;

    public Symbol(int id, int slot, String name, FactType owner, @Nullable Input input) {
        this.id = id;
        this.slot = slot;
        this.name = name;
        this.owner = owner;
        this.input = input;
        this.label = input == null ? Text.EMPTY : input.declaration().name();
        this.perCombination = input != null && input.column() >= 0;
    }

    /** Unique in its pack. */
    public int id() {
        return id;
    }

    /** Unique in its type. */
    public int slot() {
        return slot;
    }

    public String name() {
        return name;
    }

    public FactType owner() {
        return owner;
    }

    public @Nullable Input input() {
        return input;
    }

    /** The alternatives, of which the rules that fire give a subject one. */
    public List<Definition> definitions() {
        return definitions;
    }

    public Uses uses() {
        return uses;
    }

    public Type type() {
        return type == null ? Type.Plain.ANY : type;
    }

    public void setType(Type type) {
        this.type = type;
        this.isScalar = type.isScalar();
    }

    public Text label() {
        return label;
    }

    public void setLabel(Text label) {
        this.label = label;
    }

    /** Whether its value differs from one load combination to the next. */
    public boolean isPerCombination() {
        return perCombination;
    }

    public void markPerCombination() {
        perCombination = true;
    }

    boolean isScalar() {
        return isScalar;
    }

    /** The caution that a design gives what the standard would compute. */
    List<Note> overridden() {
        List<Note> notes = overridden;
        if (notes == null) {
            notes = List.of(Note.of(
                    Note.Kind.CAUTION,
                    Text.of(
                            "%s（%s）取设计给定值，未按标准计算或查表",
                            "%s (%s) is as the design gives it, not as the standard computes or tabulates it",
                            name,
                            label)));
            overridden = notes;
        }
        return notes;
    }

    /** The assumption that a list which is left out is empty. */
    List<Note> takenAsNone() {
        List<Note> notes = takenAsNone;
        if (notes == null) {
            notes = List.of(Note.of(
                    Note.Kind.ASSUMPTION,
                    Text.of(
                            "未列出%s（%s），按没有考虑",
                            "%s (%s): none is listed, so there is taken to be none",
                            label,
                            requireNonNull(input).declaration().key())));
            takenAsNone = notes;
        }
        return notes;
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }
}
