package org.clausecheck.engine.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The symbols of one subject, each evaluated on demand and remembered. A scope of a {@link Variation} shows the same
 * subject with some symbols replaced.
 */
public final class Scope {
    private static final int FIRST_CELLS = 8;
    private static final double[] NO_VALUES = {};
    private static final Notes[] NO_NOTES = {};
    private static final Object[] NO_TARGETS = {};
    private static final int[] NO_NUMBERS = {};

    private final Context context;
    private final Subject subject;
    private final @Nullable Variation variation;
    private final @Nullable Scope base;
    private final Sheet sheet;

    /** What is remembered, by cell, from the first read on. A variation is made often and reads little, so it lists the slots that it has. */
    private double[] values = NO_VALUES;

    private @Nullable Object[] targets = NO_TARGETS;
    private Notes[] notes = NO_NOTES;
    private int[] stamps = NO_NUMBERS;
    private int[] slots = NO_NUMBERS;
    private int cells;

    Scope(Context context, Subject subject) {
        this(context, subject, context.sheetOf(subject), null, null);
    }

    Scope(Scope base, Variation variation) {
        this(base.context, base.subject, base.sheet, base, variation);
    }

    private Scope(Context context, Subject subject, Sheet sheet, @Nullable Scope base, @Nullable Variation variation) {

        this.context = context;
        this.subject = subject;
        this.sheet = sheet;
        this.base = base;
        this.variation = variation;
    }

    public Context context() {
        return context;
    }

    public Subject subject() {
        return subject;
    }

    /** Fixes a symbol, so that an example can test one step alone. */
    public void pin(Symbol symbol, double value) {
        sheet.fix(symbol, value);
    }

    /** A number, 1 or 0, or the code of a choice; NaN if there is none, for a reason left in the context's notes. */
    public double value(Symbol symbol) {
        int slot = symbol.slot();
        if (variation == null && slot < stamps.length && stamps[slot] == Context.ALWAYS) {
            context.note(notes[slot]);
            return values[slot];
        }
        Scope origin = origin(symbol);
        int cell = origin.remembered(symbol);
        return origin.values[cell];
    }

    /** A {@code Scope}, a {@code Scope[]} or a {@code double[]}; null if there is none. */
    public @Nullable Object target(Symbol symbol) {
        int cell = remembered(symbol);
        return targets[cell];
    }

    /** The input as the design gives it, or null. */
    public @Nullable Object given(Symbol symbol) {
        Symbol.Input input = symbol.input();
        Object given = input == null ? null : subject.input(input.field());
        if (input == null || input.column() < 0 || !(given instanceof ForceTable table)) {
            return given;
        }
        context.swapReadForces(true);
        // Forces of another subject are those of its combination with the same id.
        Context.Combination current = requireNonNull(context.combination());
        int row = current.holder() == subject ? current.row() : table.rowOf(current.id());
        double value = row < 0 ? Double.NaN : table.columns()[input.column()][row];
        return Double.isNaN(value) ? null : value;
    }

    /** Whether an input has a value from outside the rules: the design's, another pack's, or a pin that stands for another pack's. */
    public boolean isGiven(Symbol symbol) {
        Symbol.Input input = symbol.input();
        Object fixed = sheet.fixed(symbol);
        return given(symbol) != null
                || fixed instanceof Supplied
                || (fixed != null && input != null && input.declaration().has(Field.Trait.EXPORTED));
    }

    public Optional<Supplied> supplied(Symbol symbol) {
        return sheet.fixed(symbol) instanceof Supplied supplied ? Optional.of(supplied) : Optional.empty();
    }

    /** The definition that gives a symbol its value here; null if it is given, pinned or missing. */
    public @Nullable Definition definitionOf(Symbol symbol) {
        Definition definition = sheet.fixed(symbol) == null ? sheet.definitionOf(symbol) : null;
        Object stated = given(symbol);
        Call.Limit limit = definition == null ? null : definition.limit();
        boolean defines =
                limit == null ? stated == null : stated == null ? limit.standsIn() : !stated.equals(value(symbol));
        return defines ? definition : null;
    }

    /** Notes a stated input that nothing else in the design can confirm. */
    void noteTrust(Symbol symbol, Object stated) {
        Symbol.Input input = symbol.input();
        if (input != null && input.declaration().has(Field.Trait.TRUSTED)) {
            // Numbers differ from member to member, and each would make a line of the report.
            context.note(Note.of(
                    Note.Kind.TRUSTED,
                    stated instanceof Double value && !input.declaration().isNumeric()
                            ? Text.of(
                                    "%s：%s",
                                    "%s: %s", symbol.label(), symbol.type().shown(value, 0))
                            : symbol.label()));
        }
    }

    /** The scope in which a symbol is really worked out: a variation leaves to its base what it does not change. */
    public Scope origin(Symbol symbol) {
        if (variation == null || base == null || variation.replacement(subject, symbol) != null) {
            return this;
        }
        return variation.affects(symbol) && !base.isReplaced(symbol) ? this : base.origin(symbol);
    }

    public @Nullable Variation variation() {
        return variation;
    }

    /** The scope that its variation was made of. */
    public @Nullable Scope base() {
        return base;
    }

    /** The names of the variations that it lies in, the outermost first. */
    public List<String> variationNames() {
        return variation == null || base == null
                ? List.of()
                : Stream.concat(base.variationNames().stream(), Stream.of(variation.name()))
                        .toList();
    }

    /** Another subject, seen under the same variations as this one. */
    public Scope alongside(Subject other) {
        return variation == null || base == null ? context.scopeOf(other) : variation.view(base.alongside(other));
    }

    public Note missing(Symbol symbol) {
        Symbol.Input input = requireNonNull(symbol.input());
        String list = input.column() < 0
                ? ""
                : subject.type().fields().get(input.field()).key() + ".";
        return new Note(
                Note.Kind.MISSING,
                subject.keyPath() + "." + list + input.declaration().key(),
                symbol.label());
    }

    private boolean isReplaced(Symbol symbol) {
        return variation != null
                && base != null
                && (variation.replacement(subject, symbol) != null || base.isReplaced(symbol));
    }

    /** Whether a symbol is worked out already, and holds for every load combination. */
    public boolean isSettled(Symbol symbol) {
        return variation == null && stamps.length > 0 && stamps[symbol.slot()] == Context.ALWAYS;
    }

    /** Whether a pin or a variation gives a symbol its value, in place of the design and the rules. */
    public boolean isImposed(Symbol symbol) {
        return isReplaced(symbol) || sheet.fixed(symbol) != null;
    }

    private int cellOf(int slot) {
        if (variation == null) {
            if (stamps.length == 0) {
                makeRoom(context.slotsOf(subject));
            }
            return slot;
        }
        for (int cell = 0; cell < cells; cell++) {
            if (slots[cell] == slot) {
                return cell;
            }
        }
        if (cells == slots.length) {
            slots = Arrays.copyOf(slots, Math.max(FIRST_CELLS, 2 * cells));
            makeRoom(slots.length);
        }
        slots[cells] = slot;
        return cells++;
    }

    private void makeRoom(int room) {
        boolean first = stamps.length == 0;
        // A typed array is copied through reflection, which is slow beside making one.
        notes = first ? new Notes[room] : Arrays.copyOf(notes, room);
        targets = first ? new Object[room] : Arrays.copyOf(targets, room);
        values = Arrays.copyOf(values, room);
        stamps = Arrays.copyOf(stamps, room);
    }

    /**
     * The cell that holds a symbol, which may lie in new arrays afterwards. A value whose branches read no force is kept for all
     * combinations, though other branches might have.
     */
    private int remembered(Symbol symbol) {
        int cell = cellOf(symbol.slot());
        if (stamps[cell] != Context.ALWAYS) {
            if (stamps[cell] != context.stamp()) {
                Notes outer = context.takeNotes();
                boolean outerReadForces = context.swapReadForces(false);
                compute(symbol, cell);
                notes[cell] = context.notes();
                stamps[cell] = context.swapReadForces(outerReadForces) ? context.stamp() : Context.ALWAYS;
                context.setNotes(outer);
            }
            if (stamps[cell] != Context.ALWAYS) {
                context.swapReadForces(true);
            }
        }
        context.note(notes[cell]);
        return cell;
    }

    private void compute(Symbol symbol, int cell) {
        boolean scalar = symbol.isScalar();
        Variation.Replacement replacement = variation != null && scalar ? variation.replacement(subject, symbol) : null;
        if (replacement != null) {
            context.note(replacement.notes());
            values[cell] = replacement.value();
            return;
        }
        Definition definition = sheet.definitionOf(symbol);
        Object known = sheet.fixed(symbol);
        Call.Limit limit = known == null && definition != null ? definition.limit() : null;
        if (limit != null && definition != null) {
            double settled = StatedOrDerived.settle(this, symbol, definition, limit);
            values[cell] = settled;
            return;
        }
        if (known instanceof Supplied supplied) {
            context.note(supplied.notes());
            known = supplied.value();
        } else if (known == null) {
            known = given(symbol);
            if (known != null) {
                noteTrust(symbol, known);
            }
            if (known != null && definition != null && definition.isComputed()) {
                context.note(symbol.overridden());
            }
        }
        Node formula = known == null && definition != null ? definition.node() : null;
        if (formula != null && definition != null) {
            definition.noteIn(context);
            if (scalar) {
                double value = formula.value(this);
                values[cell] = value;
            } else {
                Object target = formula.target(this);
                targets[cell] = target;
            }
        } else {
            store(cell, known == null ? absent(symbol) : known);
        }
    }

    private void store(int cell, @Nullable Object known) {
        values[cell] = known instanceof Double number ? number : Double.NaN;
        if (known instanceof Subject one) {
            targets[cell] = alongside(one);
        } else if (known instanceof Subject[] many) {
            Scope[] scopes = new Scope[many.length];
            for (int i = 0; i < many.length; i++) {
                scopes[i] = alongside(many[i]);
            }
            targets[cell] = scopes;
        } else if (!(known instanceof Double)) {
            targets[cell] = known instanceof ForceTable table ? new CombinationSet(this, table) : known;
        }
    }

    private @Nullable Object absent(Symbol symbol) {
        Symbol.Input input = symbol.input();
        if (input == null) {
            throw Problems.refusal(
                    "undefined-for-choice",
                    symbol.definitions().get(0).call().place(),
                    "没有任何规则为 %s 定义符号 %s。请为这种情况补充定义。",
                    "No rule defines %2$s for %1$s. Add a definition for this case.",
                    subject,
                    symbol.name());
        }
        if (input.declaration().has(Field.Trait.NONE_IF_ABSENT)) {
            context.note(symbol.takenAsNone());
            return input.declaration().isNumeric() || input.declaration().kind() == Field.Kind.CHOICE
                    ? new double[0]
                    : new Subject[0];
        }
        context.noteMissing(this, symbol);
        return null;
    }
}
