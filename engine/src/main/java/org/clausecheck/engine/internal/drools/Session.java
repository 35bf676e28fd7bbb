package org.clausecheck.engine.internal.drools;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.domain.internal.fact.Violation;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.kie.api.runtime.KieSession;

/** One design in a Drools session. */
public final class Session implements AutoCloseable {
    /**
     * Rules that fired.
     *
     * @param bound for each of their variables a {@code Subject}, a {@code Subject[]} in the design's order, or a violation
     */
    public record Activation(RuleGroup rules, List<Object> bound) {}

    private final KieSession session;
    private final List<RuleGroup> rules;
    private final boolean matchesViolations;
    private final Firings firings = new Firings();
    private final IdentityHashMap<Object, Subject> subjects = new IdentityHashMap<>();

    Session(KieSession session, List<RuleGroup> rules, boolean matchesViolations) {
        this.session = session;
        this.rules = rules;
        this.matchesViolations = matchesViolations;
        session.setGlobal(GeneratedDrl.GLOBAL, firings);
    }

    /** The rules that match since the last call. */
    public List<Activation> fire() {
        session.fireAllRules();
        List<Activation> activations = new ArrayList<>();
        for (Firings.Firing firing : firings.take()) {
            List<Object> bound = new ArrayList<>(firing.bound());
            bound.replaceAll(this::subjectsOf);
            activations.add(new Activation(rules.get(firing.condition()), bound));
        }
        return activations;
    }

    public boolean matchesViolations() {
        return matchesViolations;
    }

    public void insertViolation(Finding finding) {
        session.insert(new Violation(
                GeneratedDrl.literal(finding.subject()),
                GeneratedDrl.literal(finding.clause()),
                GeneratedDrl.literal(finding.check())));
    }

    @Override
    public void close() {
        session.dispose();
    }

    void insert(Fact fact, Subject subject) {
        subjects.put(fact, subject);
        session.insert(fact);
    }

    private Object subjectsOf(Object bound) {
        if (bound instanceof List<?> collected) {
            return collected.isEmpty()
                    ? new Subject[0]
                    : collected.stream()
                            .map(fact -> requireNonNull(subjects.get(fact)))
                            .sorted(Comparator.comparingInt(Subject::index))
                            .toArray(Subject[]::new);
        }
        Subject subject = subjects.get(bound);
        return subject == null ? bound : subject;
    }
}
