package org.clausecheck.engine.internal.pack;

import java.util.List;

/** The rules that have the same {@code when}, and so fire together. Compared by identity, as it is a key in hot maps. */
public final class RuleGroup {
    private final List<Rule> rules;

    public RuleGroup(List<Rule> rules) {
        this.rules = List.copyOf(rules);
    }

    public List<Rule> rules() {
        return rules;
    }
}
