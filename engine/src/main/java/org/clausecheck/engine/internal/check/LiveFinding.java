package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Force;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.check.explain.WorkingWriter;
import org.clausecheck.engine.internal.compile.Condition;
import org.clausecheck.engine.internal.compile.Message;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.CombinationSet;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.pack.Manifest;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.jspecify.annotations.Nullable;

/** A finding. It keeps the outcome alone, and works its message and steps out again when they are asked for. */
public final class LiveFinding implements Finding {
    private static final Text SEMICOLON = new Text("；", "; ");

    private final Run run;
    private final Requirement requirement;
    private final Requirement.@Nullable National national;
    private final Scope scope;
    // The outcome is taken apart, as a report goes through a million findings many times.
    private final Status status;
    private final double utilisation;
    private final int row;
    private final @Nullable Condition settledBy;
    private final Notes notes;
    private final int subjectIndex;

    private final @Nullable String combination;

    /** Set before the report is handed out, where several standards state one requirement. */
    private @Nullable SharedItem item;

    /** {@code scope} has the national code's values if {@code national} is given. */
    LiveFinding(
            Run run, Requirement requirement, Requirement.@Nullable National national, Scope scope, Outcome outcome) {
        this.run = run;
        this.requirement = requirement;
        this.national = national;
        this.scope = scope;
        this.utilisation = outcome.utilisation();
        this.row = outcome.row();
        this.settledBy = outcome.settledBy();
        this.notes = outcome.notes();
        this.subjectIndex = scope.subject().index();
        this.status = requireNonNull(outcome.status());
        this.combination = outcome.row() < 0 || outcome.status() == Status.NOT_APPLICABLE
                ? null
                : forces().table().ids().get(outcome.row());
    }

    /** What made it: its requirement, or the national variant of that. */
    Object source() {
        return national == null ? requirement : national;
    }

    Place place() {
        return requirement.demand().place();
    }

    public Requirement requirement() {
        return requirement;
    }

    public Scope scope() {
        return scope;
    }

    int subjectIndex() {
        return subjectIndex;
    }

    public Run run() {
        return run;
    }

    /** What it is about, as other standards may state it too; empty if that is not said. */
    String states() {
        return national == null ? requirement.demand().states() : "";
    }

    void joinTo(SharedItem shared) {
        this.item = shared;
    }

    @Override
    public String standard() {
        return run.citation().standard();
    }

    @Override
    public String standardName() {
        return run.citation().name();
    }

    @Override
    public @Nullable String sameAs() {
        return item == null || item.leader().equals(this) ? null : item.leader().id();
    }

    @Override
    public List<Text> alsoCited() {
        return item == null || !item.leader().equals(this) ? List.of() : item.alsoCited();
    }

    @Override
    public List<String> combinations() {
        return combination == null ? List.of() : replayed(() -> forces().table().ids());
    }

    Notes notes() {
        return notes;
    }

    @Override
    public String clause() {
        return requirement.clause();
    }

    @Override
    public String check() {
        return national == null ? requirement.check() : national.call().idOf(requirement.check());
    }

    @Override
    public String subject() {
        return scope.subject().id();
    }

    @Override
    public Named subjectType() {
        return scope.subject().type().named();
    }

    @Override
    public @Nullable String storey() {
        Subject storey = scope.subject().storey();
        return storey == null ? null : storey.id();
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public Force force() {
        return national == null ? requirement.demand().force() : Force.MUST;
    }

    @Override
    public @Nullable String combination() {
        return combination;
    }

    @Override
    public @Nullable Double utilisation() {
        return Double.isFinite(utilisation) && status != Status.MANUAL ? utilisation : null;
    }

    @Override
    public Text title() {
        return national == null
                ? requirement.title()
                : Text.of(
                        "%s（按 %s）",
                        "%s (by %s)", requirement.title(), national.call().code());
    }

    @Override
    public Text message() {
        return replayed(() -> Text.of("%s：%s", "%s: %s", title(), explanation()));
    }

    @Override
    public @Nullable String nationalCode() {
        if (national != null) {
            return national.call().code();
        }
        Manifest manifest = run.program().pack().manifest();
        return manifest.isGeneral() && force() == Force.MUST ? (manifest.cite() + " " + clause()).strip() : null;
    }

    @Override
    public List<Named> missing() {
        return status() != Status.NEEDS_DATA
                ? List.of()
                : notes().of(Note.Kind.MISSING).stream()
                        .map(note -> new Named(note.key(), note.text()))
                        .toList();
    }

    @Override
    public List<String> readings() {
        return notes().of(Note.Kind.READING).stream()
                .map(note -> run.citation().readingId(note.key()))
                .distinct()
                .toList();
    }

    @Override
    public List<Text> cautions() {
        return texts(Note.Kind.CAUTION);
    }

    @Override
    public List<Text> assumptions() {
        return texts(Note.Kind.ASSUMPTION);
    }

    @Override
    public Working working() {
        return replayed(() -> new WorkingWriter(scope).write(requirement, check(), title(), settledBy, row));
    }

    @Override
    public String toString() {
        return id() + " " + status().key();
    }

    private Text explanation() {
        Condition condition = settledBy;
        if (condition != null && condition.test().value(scope) == 0) {
            Message reason = condition.message();
            return Text.of(
                    "%s（%s）",
                    "%s (%s)",
                    status().label(),
                    reason != null
                            ? reason.render(scope)
                            : Text.of(
                                    "仅适用于 %s",
                                    "it applies only where %s",
                                    FormulaPrinter.print(condition.test().written())));
        }
        Text detail =
                switch (status()) {
                    case MANUAL -> requireNonNull(requirement.question()).render(scope);
                    case NEEDS_DATA ->
                        Text.join(
                                SEMICOLON,
                                missing().stream()
                                        .map(input -> Text.of("%s %s", "%s, %s", input.name(), input.key()))
                                        .toList());
                    case OUTSIDE_SCOPE -> Text.join(SEMICOLON, texts(Note.Kind.OUTSIDE));
                    default -> comparison();
                };
        return status() == Status.MANUAL
                ? detail
                : detail.isEmpty() ? status().label() : Text.of("%s（%s）", "%s (%s)", status().label(), detail);
    }

    private Text comparison() {
        Node formula = requirement.formula();
        if (settledBy != null || formula == null || Double.isNaN(formula.judge(scope))) {
            return Text.join(SEMICOLON, texts(Note.Kind.FAILED));
        }
        return Text.same(scope.context().deciding().toString());
    }

    private List<Text> texts(Note.Kind kind) {
        return notes().of(kind).stream().map(Note::text).toList();
    }

    private CombinationSet forces() {
        return (CombinationSet)
                requireNonNull(requireNonNull(requirement.sweep()).target(scope));
    }

    /** Returns to the governing combination. The context is shared by all the findings of a report. */
    private <T> T replayed(Supplier<T> step) {
        Context context = scope.context();
        synchronized (context) {
            context.takeNotes();
            context.resume(null);
            if (row >= 0) {
                forces().enter(row);
            }
            return step.get();
        }
    }

    /** Whether the comparison that settled it is one of drifts: it reads an input with that role, and is in that input's unit. */
    public boolean comparesDrift() {
        Node formula = requirement.formula();
        return formula != null
                && settledBy == null
                && replayed(() -> {
                    formula.judge(scope);
                    Unit compared = scope.context().deciding().unit();
                    return scope.context().deciding().exists()
                            && requirement.uses().transitive().symbols().stream()
                                    .map(Symbol::input)
                                    .filter(Objects::nonNull)
                                    .map(Symbol.Input::declaration)
                                    .anyMatch(input -> input.meaning().role() == Field.Role.DRIFT
                                            && input.unit().equals(compared));
                });
    }
}
