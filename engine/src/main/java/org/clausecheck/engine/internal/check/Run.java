package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.drools.Session;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.program.Requirement;

/**
 * One design under one pack. Drools says which rules apply to what; their definitions are all in place before any
 * requirement is judged, so the order of rules changes nothing.
 */
public final class Run {
    private final Program program;
    private final RuleBase ruleBase;
    private final Context context;
    private final Findings findings;
    private final List<Judgement> newFailures = new ArrayList<>();

    public Run(Program program, RuleBase ruleBase, Design design) {
        this.program = program;
        this.ruleBase = ruleBase;
        this.context = program.newContext(design);
        this.findings = new Findings(program.pack(), design);
    }

    public Context context() {
        return context;
    }

    /** The findings of the requirements that are wanted, in the standard's order. Call it once. */
    public List<Finding> judge(Predicate<Requirement> wanted) {
        try (Session session = ruleBase.open(context.design())) {
            List<Session.Activation> fired = session.fire();
            fired.forEach(this::define);
            // A rule in scope may build on a violation of one that is not.
            Predicate<Requirement> judged = session.matchesViolations() ? requirement -> true : wanted;
            while (!fired.isEmpty()) {
                fired.forEach(activation -> judge(activation, judged));
                if (session.matchesViolations()) {
                    newFailures.forEach(session::insertViolation);
                }
                newFailures.clear();
                fired = session.fire();
            }
            return findings.sorted(wanted);
        }
    }

    private void define(Session.Activation activation) {
        List<Object> bound = activation.bound();
        for (int variable = 0; variable < bound.size(); variable++) {
            if (bound.get(variable) instanceof Subject subject) {
                Scope scope = context.scopeOf(subject);
                for (Definition definition : program.planOf(activation.rules(), variable, subject.type())
                        .definitions()) {
                    scope.define(
                            definition,
                            definition.call() instanceof Call.Bind bind
                                    ? bound.get(definition.rule().positionOf(bind.variable()))
                                    : null);
                }
            }
        }
    }

    private void judge(Session.Activation activation, Predicate<Requirement> judged) {
        List<Object> bound = activation.bound();
        for (int variable = 0; variable < bound.size(); variable++) {
            if (bound.get(variable) instanceof Subject subject) {
                for (Requirement requirement : program.planOf(activation.rules(), variable, subject.type())
                        .requirements()) {
                    if (judged.test(requirement)) {
                        judge(requirement, context.scopeOf(subject));
                    }
                }
            }
        }
    }

    private void judge(Requirement requirement, Scope scope) {
        Outcome outcome = Judge.judge(requirement, scope);
        Status status = outcome.status();
        if (status == null) {
            return;
        }
        if (requirement.demand().kind() == Call.Kind.DESCRIPTION && !status.isUndecided()) {
            describe(requirement, scope, outcome);
            return;
        }
        add(new Judgement(requirement, null, scope, outcome));
        for (Requirement.National national : status == Status.FAIL || status == Status.NOT_APPLICABLE
                ? List.<Requirement.National>of()
                : requirement.nationals()) {
            Scope varied = (Scope) requireNonNull(national.varied().target(scope));
            Outcome second = Judge.judge(requirement, varied);
            if (second.status() == Status.FAIL) {
                add(new Judgement(
                        requirement,
                        national,
                        varied,
                        second.withNotes(second.notes().plusConstant(national.readings()))));
            }
        }
    }

    /** A description is never a violation: one that is false lacks data, and one that holds needs no finding. */
    private void describe(Requirement requirement, Scope scope, Outcome outcome) {
        if (outcome.status() == Status.FAIL) {
            Notes notes = outcome.notes()
                    .plus(new Note(Note.Kind.MISSING, scope.subject().keyPath(), requirement.title()));
            add(new Judgement(
                    requirement, null, scope, new Outcome(Status.NEEDS_DATA, Double.NaN, outcome.row(), null, notes)));
        }
    }

    private void add(Judgement finding) {
        findings.add(finding);
        if (finding.status() == Status.FAIL) {
            newFailures.add(finding);
        }
    }
}
