package org.clausecheck.engine.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.check.Citation;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.schema.Schema;

/** Which clauses depend on each input that the packs of a design have between them. */
public final class InputUse {
    private final Schema union;
    private final IdentityHashMap<Field, Set<String>> clauses = new IdentityHashMap<>();

    public InputUse(PackSet packs) {
        this.union = packs.vocabulary().union();
        List<Citation> citations =
                Citation.of(packs.packs().stream().map(LoadedPack::pack).toList());
        for (int i = 0; i < citations.size(); i++) {
            Program program = packs.packs().get(i).program();
            Map<String, Uses> byClause = new LinkedHashMap<>();
            program.pack().clauses().keySet().forEach(clause -> byClause.put(clause, new Uses()));
            program.requirements()
                    .forEach(requirement ->
                            requireNonNull(byClause.get(requirement.clause())).addAll(requirement.uses()));
            Citation citation = citations.get(i);
            byClause.forEach((clause, uses) -> add(uses, List.of(citation.cite(clause))));
            Uses others = new Uses();
            program.exhibits().forEach(exhibit -> others.addAll(exhibit.uses()));
            program.exports().stream().filter(any -> citations.size() > 1).forEach(export -> others.add(export, false));
            add(others, List.of());
        }
    }

    public List<String> clausesOf(Field field) {
        return List.copyOf(clauses.getOrDefault(field, Set.of()));
    }

    /** Lint holds that all is read but what describes the building, and a {@code when} tests only what is required. */
    public boolean isRead(Field field) {
        return clauses.containsKey(field)
                || field.has(Field.Trait.REQUIRED)
                || field.key().equals(FactType.STOREY);
    }

    private void add(Uses uses, List<String> cited) {
        for (Symbol symbol : uses.transitive().symbols()) {
            Symbol.Input input = symbol.input();
            if (input != null) {
                union.counterpartOf(symbol.owner())
                        .flatMap(type -> type.field(
                                symbol.owner().fields().get(input.field()).key()))
                        .flatMap(field -> input.column() < 0
                                ? Optional.of(field)
                                : union.type(field.target())
                                        .field(input.declaration().key()))
                        .ifPresent(field -> clauses.computeIfAbsent(field, fresh -> new LinkedHashSet<>())
                                .addAll(cited));
            }
        }
    }
}
