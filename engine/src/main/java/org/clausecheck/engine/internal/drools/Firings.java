package org.clausecheck.engine.internal.drools;

import java.util.Arrays;
import java.util.List;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.domain.internal.fact.Violation;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.jspecify.annotations.Nullable;

/** The global through which compiled rules hand over what they matched. */
public final class Firings {
    private final List<Subject> subjects;
    private final List<RuleGroup> rules;
    private final Session.Listener listener;
    private @Nullable RuntimeException failure;

    Firings(List<Subject> subjects, List<RuleGroup> rules, Session.Listener listener) {
        this.subjects = subjects;
        this.rules = rules;
        this.listener = listener;
    }

    public void add(int condition, Object... facts) {
        Object[] bound = new Object[facts.length];
        for (int i = 0; i < bound.length; i++) {
            bound[i] = subjectsOf(facts[i]);
        }
        try {
            if (failure == null) {
                listener.fired(rules.get(condition), bound);
            }
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
    }

    /** What the listener threw is kept from Drools, which would wrap it. */
    void throwFailure() {
        if (failure != null) {
            throw failure;
        }
    }

    private Object subjectsOf(Object bound) {
        if (bound instanceof Fact fact) {
            return fact instanceof Violation ? fact : subjects.get(fact.index());
        }
        List<?> collected = (List<?>) bound;
        int[] indexes = new int[collected.size()];
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = ((Fact) collected.get(i)).index();
        }
        Arrays.sort(indexes);
        Subject[] inOrder = new Subject[indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            inOrder[i] = subjects.get(indexes[i]);
        }
        return inOrder;
    }
}
