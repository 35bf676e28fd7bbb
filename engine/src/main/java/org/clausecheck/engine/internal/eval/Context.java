package org.clausecheck.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.design.Subject;
import org.jspecify.annotations.Nullable;

/**
 * The state of one run over one design: its scopes, the current load combination, and the notes of the value that is
 * being computed. Confined to one thread at a time.
 */
public final class Context {
    /** The stamp of a remembered value that holds for every combination. */
    static final int ALWAYS = 1;

    /** The members of a building ask tables the same few questions over and over. */
    private static final int REMEMBERED_ANSWERS = 8191;

    /** A load combination being evaluated. {@code stamp} marks the values remembered under it. */
    public record Combination(Subject holder, ForceTable table, int row, int stamp) {
        public String id() {
            return table.ids().get(row);
        }
    }

    /** What a table answered when a node asked it for the column {@code key} at some {@code values}. */
    @SuppressWarnings("ArrayRecordComponent")
    public record TableAnswer(
            Node asker,
            double key,
            double[] values,
            double answer,
            @Nullable Note note) {}

    /** What the columnar evaluator keeps from one formula to the next. */
    public interface ColumnStore {}

    private record Missing(String keyPath, Notes notes) {}

    private final Design design;
    private final Sheet[] sheets;
    private final @Nullable Scope[] scopes;
    private final Map<List<FactType>, Scope[]> byTypes = new HashMap<>();
    private final Notes none = Notes.none();
    private final IdentityHashMap<Symbol, Missing> missing = new IdentityHashMap<>();
    private final Comparison deciding = new Comparison();
    private final @Nullable Object[] locals;
    private final int[] slotCounts;
    private final @Nullable TableAnswer[] tableAnswers = new TableAnswer[REMEMBERED_ANSWERS];
    private Notes notes = none;
    private @Nullable Combination combination;
    private int stamp = ALWAYS + 1;
    private int lastStamp = stamp;
    private boolean readForces;
    private boolean goesRowByRow;
    private @Nullable ColumnStore columnStore;

    /** {@code slotCounts} has the number of symbols of each type, by its index. */
    public Context(Design design, int[] slotCounts, int loopVariables) {
        this(design, new Sheet[design.subjects().size()], slotCounts, loopVariables);
        Arrays.setAll(sheets, index -> new Sheet());
    }

    private Context(Design design, Sheet[] sheets, int[] slotCounts, int loopVariables) {
        this.design = design;
        this.sheets = sheets;
        this.scopes = new Scope[design.subjects().size()];
        this.slotCounts = slotCounts;
        this.locals = new Object[loopVariables];
    }

    /** One for each of so many threads: this, then others with the same sheets and nothing worked out. */
    public List<Context> forThreads(int threads) {
        List<Context> contexts = new ArrayList<>(List.of(this));
        while (contexts.size() < threads) {
            contexts.add(new Context(design, sheets, slotCounts, locals.length));
        }
        return contexts;
    }

    public Sheet sheetOf(Subject subject) {
        return sheets[subject.index()];
    }

    public Design design() {
        return design;
    }

    public Scope scopeOf(Subject subject) {
        Scope scope = scopes[subject.index()];
        if (scope == null) {
            scope = new Scope(this, subject);
            scopes[subject.index()] = scope;
        }
        return scope;
    }

    /** The notes gathered so far, which start afresh. */
    public Notes takeNotes() {
        Notes taken = notes;
        notes = none;
        return taken;
    }

    public Notes notes() {
        return notes;
    }

    public void setNotes(Notes notes) {
        this.notes = notes;
    }

    public void note(Notes more) {
        if (more != none && more != notes) {
            notes = notes.plus(more);
        }
    }

    public void note(List<Note> constant) {
        notes = notes.plusConstant(constant);
    }

    public void note(Note note) {
        notes = notes.plus(note);
    }

    /** A tower lacks the same optional inputs on every member, so the note is made once. */
    void noteMissing(Scope scope, Symbol symbol) {
        Missing known = missing.get(symbol);
        if (known == null || !known.keyPath().equals(scope.subject().keyPath())) {
            known = new Missing(scope.subject().keyPath(), none.plus(scope.missing(symbol)));
            missing.put(symbol, known);
        }
        note(known.notes());
    }

    /** The comparison that settled the last {@link Node#judge}. */
    public Comparison deciding() {
        return deciding;
    }

    public @Nullable Combination combination() {
        return combination;
    }

    public void enter(Subject holder, ForceTable table, int row) {
        resume(combinationAt(holder, table, row));
    }

    /** Turns the columnar evaluator off, so that its results can be compared with those of the plain way. */
    public void goRowByRow() {
        goesRowByRow = true;
    }

    /** Made on first use; null if this goes row by row. */
    public @Nullable ColumnStore columnStore(Function<Context, ColumnStore> maker) {
        if (columnStore == null) {
            columnStore = maker.apply(this);
        }
        return goesRowByRow ? null : columnStore;
    }

    public Combination combinationAt(Subject holder, ForceTable table, int row) {
        return new Combination(holder, table, row, ++lastStamp);
    }

    /** Returns to a combination that was entered before, or to none. */
    public void resume(@Nullable Combination earlier) {
        combination = earlier;
        stamp = earlier == null ? ALWAYS + 1 : earlier.stamp();
    }

    /** Whether the value being computed has read the current combination; sets what it is from now on. */
    public boolean swapReadForces(boolean now) {
        boolean before = readForces;
        readForces = now;
        return before;
    }

    public @Nullable TableAnswer[] tableAnswers() {
        return tableAnswers;
    }

    int slotsOf(Subject subject) {
        return slotCounts[subject.type().index()];
    }

    int stamp() {
        return stamp;
    }

    public @Nullable Object[] locals() {
        return locals;
    }

    public Scope[] allOf(List<FactType> types) {
        return byTypes.computeIfAbsent(
                types,
                wanted -> design.ofTypes(wanted).stream()
                        .mapToObj(index -> scopeOf(design.subjects().get(index)))
                        .toArray(Scope[]::new));
    }
}
