package org.clausecheck.engine.internal.drools;

import java.util.List;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.internal.fact.Fact;
import org.clausecheck.domain.internal.fact.Violation;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.pack.RuleGroup;
import org.kie.api.runtime.KieSession;

/** One design in a Drools session. */
public final class Session implements AutoCloseable {
    /** Is told of each firing. */
    public interface Listener {
        /** For each of the rules' variables, {@code bound} has a {@code Subject}, a {@code Subject[]} in the design's order, or a violation. */
        void fired(RuleGroup rules, Object[] bound);
    }

    private final KieSession session;
    private final Design design;
    private final List<RuleGroup> rules;
    private final boolean matchesViolations;

    Session(KieSession session, Design design, List<RuleGroup> rules, boolean matchesViolations) {
        this.session = session;
        this.design = design;
        this.rules = rules;
        this.matchesViolations = matchesViolations;
    }

    /** Tells of the rules that match since the last call. */
    public void fire(Listener listener) {
        Firings firings = new Firings(design.subjects(), rules, listener);
        session.setGlobal(GeneratedDrl.GLOBAL, firings);
        session.fireAllRules();
        firings.throwFailure();
    }

    public boolean matchesViolations() {
        return matchesViolations;
    }

    public void insertViolation(Finding finding) {
        insert(new Violation(
                GeneratedDrl.literal(finding.subject()),
                GeneratedDrl.literal(finding.clause()),
                GeneratedDrl.literal(finding.check())));
    }

    @Override
    public void close() {
        session.dispose();
    }

    void insert(Fact fact) {
        session.insert(fact);
    }
}
