package org.clausecheck.engine.internal.compile;

import java.util.ArrayList;
import java.util.List;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.pack.Call;

/**
 * What one {@link Chain}, or one firing, does to a subject of one type.
 *
 * @param bindings those of the definitions that name a matched fact
 */
public record Plan(
        List<Definition> definitions, List<Binding> bindings, List<Requirement> requirements, List<Exhibit> exhibits) {
    /** A {@code with}, and the position of its variable among those that its rule binds. */
    public record Binding(Definition definition, int variable) {}

    static Plan of(List<Definition> definitions, List<Requirement> requirements, List<Exhibit> exhibits) {
        List<Binding> bindings = new ArrayList<>();
        for (Definition definition : definitions) {
            if (definition.call() instanceof Call.Bind bind) {
                bindings.add(new Binding(definition, definition.rule().positionOf(bind.variable())));
            }
        }
        return new Plan(definitions, bindings, requirements, exhibits);
    }
}
