package org.clausecheck.engine.internal.outline;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Reading;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.table.Table;

/**
 * All that a pack holds for one clause.
 *
 * @param checks the ids of its requirements
 * @param inputs those that its formulas read, directly or through other symbols
 */
public record ClauseOutline(
        Clause clause,
        List<Rule> rules,
        Set<String> checks,
        List<Symbol> inputs,
        List<Table> tables,
        List<Reading> readings,
        List<Example> examples) {
    public static ClauseOutline of(Program program, List<Example> examples, Clause clause) {
        Pack pack = program.pack();
        List<Rule> rules = pack.rules().stream()
                .filter(rule -> rule.clause().equals(clause.id()))
                .toList();
        Uses direct = directUses(program, clause.id());
        Uses all = direct.transitive();
        Set<String> checks = rules.stream()
                .flatMap(rule -> rule.calls(Call.Demand.class).stream())
                .filter(demand -> demand.kind() == Call.Kind.REQUIREMENT)
                .map(Call.Demand::check)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new ClauseOutline(
                clause,
                rules,
                checks,
                all.symbols().stream()
                        .filter(symbol -> symbol.input() != null)
                        .sorted(Comparator.comparingInt(Symbol::id))
                        .toList(),
                List.copyOf(direct.tables()),
                pack.readings().values().stream()
                        .filter(reading -> direct.readings().contains(reading.id())
                                || reading.clause().equals(clause.id()))
                        .toList(),
                examples.stream()
                        .filter(example -> example.isAbout(clause.id(), checks))
                        .toList());
    }

    /** What the clause's own formulas read. */
    static Uses directUses(Program program, String clause) {
        Uses uses = new Uses();
        program.requirements().stream()
                .filter(requirement -> requirement.clause().equals(clause))
                .forEach(requirement -> uses.addAll(requirement.uses()));
        program.symbols().all().stream()
                .flatMap(symbol -> symbol.definitions().stream())
                .filter(definition -> definition.rule().clause().equals(clause))
                .forEach(definition -> uses.addAll(definition.uses()));
        return uses;
    }
}
