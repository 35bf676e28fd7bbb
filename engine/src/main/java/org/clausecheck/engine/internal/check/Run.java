package org.clausecheck.engine.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.program.Program;
import org.clausecheck.engine.internal.program.Requirement;
import org.clausecheck.engine.internal.source.NaturalOrder;
import org.clausecheck.engine.internal.source.Problems;

/**
 * One design under one pack. Drools says which rules apply to what; their definitions are all in place before any
 * requirement is judged, so the order of rules changes nothing.
 */
public final class Run {
    private final Program program;
    private final RuleBase ruleBase;
    private final Context context;
    private final List<Judgement> findings = new ArrayList<>();

    public Run(Program program, RuleBase ruleBase, Design design) {
        this.program = program;
        this.ruleBase = ruleBase;
        this.context = program.newContext(design);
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
            List<Judgement> kept = new ArrayList<>();
            while (!fired.isEmpty()) {
                int earlier = findings.size();
                fired.forEach(activation -> judge(activation, judged, wanted, kept));
                if (session.matchesViolations()) {
                    findings.subList(earlier, findings.size()).stream()
                            .filter(finding -> finding.status() == Status.FAIL)
                            .forEach(session::insertViolation);
                }
                requireUnique();
                fired = session.fire();
            }
            return sorted(kept);
        }
    }

    private void define(Session.Activation activation) {
        for (Chain chain : activation.rule().chains()) {
            Subject subject = (Subject) activation.of(chain.subject());
            for (Definition definition : program.planOf(chain, subject.type()).definitions()) {
                context.scopeOf(subject)
                        .define(
                                definition,
                                definition.call() instanceof Call.Bind bind ? activation.of(bind.variable()) : null);
            }
        }
    }

    private void judge(
            Session.Activation activation,
            Predicate<Requirement> judged,
            Predicate<Requirement> wanted,
            List<Judgement> kept) {
        for (Chain chain : activation.rule().chains()) {
            Subject subject = (Subject) activation.of(chain.subject());
            for (Requirement requirement : program.planOf(chain, subject.type()).requirements()) {
                int earlier = findings.size();
                if (judged.test(requirement)) {
                    judge(requirement, context.scopeOf(subject));
                }
                if (wanted.test(requirement)) {
                    kept.addAll(findings.subList(earlier, findings.size()));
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
        findings.add(new Judgement(requirement, null, scope, outcome));
        for (Requirement.National national : status == Status.FAIL || status == Status.NOT_APPLICABLE
                ? List.<Requirement.National>of()
                : requirement.nationals()) {
            Scope varied = (Scope) requireNonNull(national.varied().target(scope));
            Outcome second = Judge.judge(requirement, varied);
            if (second.status() == Status.FAIL) {
                findings.add(new Judgement(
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
            findings.add(new Judgement(
                    requirement, null, scope, new Outcome(Status.NEEDS_DATA, Double.NaN, outcome.row(), null, notes)));
        }
    }

    private void requireUnique() {
        Map<List<String>, Judgement> seen = new HashMap<>();
        for (Judgement finding : findings) {
            Judgement other = seen.put(List.of(finding.subject(), finding.check()), finding);
            if (other != null) {
                throw Problems.refusal(
                        "doubly-defined",
                        finding.place(),
                        "对 %s，检查项 %s 判定了两次，另一处在 %s。请改用不同的编号，或使规则对每个对象只匹配一次。",
                        "For %s the check %s is judged twice; the other is at %s. Give each its own id, or let the rule match a subject once.",
                        finding.subject(),
                        finding.check(),
                        other.place());
            }
        }
    }

    private List<Finding> sorted(List<Judgement> kept) {
        Map<String, Integer> order = new HashMap<>();
        program.pack().clauses().keySet().forEach(clause -> order.put(clause, order.size()));
        kept.sort(Comparator.<Finding>comparingInt(finding -> order.getOrDefault(finding.clause(), 0))
                .thenComparing(Finding::check, NaturalOrder::compare)
                .thenComparing(Finding::subject, NaturalOrder::compare));
        return List.copyOf(kept);
    }
}
