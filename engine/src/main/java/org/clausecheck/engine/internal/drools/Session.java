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
import org.clausecheck.engine.internal.pack.Rule;
import org.kie.api.runtime.KieSession;

/** One design in a Drools session. */
public final class Session implements AutoCloseable {
    /**
     * A rule that fired.
     *
     * @param bound for each of its variables a {@code Subject}, a {@code Subject[]} in the design's order, or a violation
     */
    public record Activation(Rule rule, List<Object> bound) {
        public Object of(String variable) {
            return bound.get(rule.positionOf(variable));
        }
    }

    private record Inserted(Subject subject, int order) {}

    private final KieSession session;
    private final List<List<Rule>> rules;
    private final boolean matchesViolations;
    private final Firings firings = new Firings();
    private final IdentityHashMap<Object, Inserted> subjects = new IdentityHashMap<>();

    Session(KieSession session, List<List<Rule>> rules, boolean matchesViolations) {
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
            List<Object> bound = firing.bound().stream().map(this::subjectsOf).toList();
            rules.get(firing.condition()).forEach(rule -> activations.add(new Activation(rule, bound)));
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
        subjects.put(fact, new Inserted(subject, subjects.size()));
        session.insert(fact);
    }

    private Object subjectsOf(Object bound) {
        if (bound instanceof List<?> collected) {
            return collected.stream()
                    .map(fact -> requireNonNull(subjects.get(fact)))
                    .sorted(Comparator.comparingInt(Inserted::order))
                    .map(Inserted::subject)
                    .toArray(Subject[]::new);
        }
        Inserted inserted = subjects.get(bound);
        return inserted == null ? bound : inserted.subject();
    }
}
