package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.pack.Call;

/** Judges subjects on one thread, each against all its requirements in a row, so that they share what is worked out. */
final class Examiner {
    private final Run run;
    private final IdentityHashMap<Notes, BitSet> trusting = new IdentityHashMap<>();
    private final Context context;
    private final FiringRound round;
    private final Predicate<Requirement> judged;
    private final IdentityHashMap<SubjectRules, Requirement[]> wanted = new IdentityHashMap<>();

    /** The subject in hand under a national code's values, by what makes them. */
    private final IdentityHashMap<Node, Scope> varied = new IdentityHashMap<>(4);

    Examiner(Run run, Context context, FiringRound round, Predicate<Requirement> judged) {
        this.run = run;
        this.context = context;
        this.round = round;
        this.judged = judged;
    }

    /** The indexes of the subjects on which a requirement passed or was switched off, on trust, by the notes of that. */
    IdentityHashMap<Notes, BitSet> trusting() {
        return trusting;
    }

    private void noteTrust(Notes notes, Subject subject) {
        if (notes.restsOnTrust()) {
            trusting.computeIfAbsent(notes, fresh -> new BitSet()).set(subject.index());
        }
    }

    List<LiveFinding> examine(List<Subject> subjects) {
        List<LiveFinding> findings = new ArrayList<>();
        for (Subject subject : subjects) {
            varied.clear();
            for (Requirement requirement : wanted.computeIfAbsent(round.of(subject), this::wantedOf)) {
                judge(requirement, context.scopeOf(subject), findings);
            }
        }
        return findings;
    }

    private Requirement[] wantedOf(SubjectRules handed) {
        return handed.requirements().stream().filter(judged).toArray(Requirement[]::new);
    }

    private void judge(Requirement requirement, Scope scope, List<LiveFinding> findings) {
        Outcome outcome = Judge.judge(requirement, scope);
        Status status = outcome.status();
        if (status == null || status == Status.PASS || status == Status.NOT_APPLICABLE) {
            noteTrust(outcome.notes(), scope.subject());
        }
        if (status == null) {
            return;
        }
        if (requirement.demand().kind() == Call.Kind.DESCRIPTION && !status.isUndecided()) {
            // A description is never a violation: one that is false lacks data, and one that holds needs no finding.
            if (status == Status.FAIL) {
                findings.add(undescribed(requirement, scope, outcome));
            }
            return;
        }
        findings.add(new LiveFinding(run, requirement, null, scope, outcome));
        if (outcome.callsForNationals()) {
            for (int i = 0; i < requirement.nationals().size(); i++) {
                judge(requirement, requirement.nationals().get(i), scope, findings);
            }
        }
    }

    private void judge(Requirement requirement, Requirement.National national, Scope own, List<LiveFinding> findings) {
        Scope scope = varied.get(national.varied());
        if (scope == null) {
            scope = (Scope) requireNonNull(national.varied().target(own));
            varied.put(national.varied(), scope);
        }
        Outcome outcome = Judge.judge(requirement, scope);
        if (outcome.status() == Status.FAIL) {
            findings.add(new LiveFinding(
                    run,
                    requirement,
                    national,
                    scope,
                    outcome.withNotes(outcome.notes().plusConstant(national.readings()))));
        }
    }

    private LiveFinding undescribed(Requirement requirement, Scope scope, Outcome outcome) {
        Notes notes =
                outcome.notes().plus(new Note(Note.Kind.MISSING, scope.subject().keyPath(), requirement.title()));
        return new LiveFinding(
                run, requirement, null, scope, new Outcome(Status.NEEDS_DATA, Double.NaN, outcome.row(), null, notes));
    }
}
