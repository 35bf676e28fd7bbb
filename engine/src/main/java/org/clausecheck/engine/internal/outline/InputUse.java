package org.clausecheck.engine.internal.outline;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Uses;

/** Which clauses depend on each input. */
public final class InputUse {
    private final IdentityHashMap<Field, Set<String>> clauses = new IdentityHashMap<>();

    public InputUse(Program program) {
        for (String clause : program.pack().clauses().keySet()) {
            Uses uses = new Uses();
            program.requirements().stream()
                    .filter(requirement -> requirement.clause().equals(clause))
                    .forEach(requirement -> uses.addAll(requirement.uses()));
            uses.transitive().symbols().stream()
                    .map(Symbol::input)
                    .filter(Objects::nonNull)
                    .forEach(input -> clauses.computeIfAbsent(input.declaration(), fresh -> new LinkedHashSet<>())
                            .add(clause));
        }
    }

    /** In the standard's order. */
    public List<String> clausesOf(Field field) {
        return List.copyOf(clauses.getOrDefault(field, Set.of()));
    }
}
