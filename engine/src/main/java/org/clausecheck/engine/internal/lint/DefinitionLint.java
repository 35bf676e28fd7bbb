package org.clausecheck.engine.internal.lint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.io.Problems;

/** Tries every combination of the choices that rules test, for a symbol with two definitions or, if needed, none. */
final class DefinitionLint {
    private static final int MOST_COMBINATIONS = 20_000;

    private final Program program;
    private final Problems problems;
    private final Map<Symbol, List<Rule>> readers = new HashMap<>();

    DefinitionLint(Program program, Problems problems) {
        this.program = program;
        this.problems = problems;
    }

    void run() {
        BiConsumer<Uses, Rule> reads = (uses, rule) -> uses.symbols()
                .forEach(symbol -> readers.computeIfAbsent(symbol, fresh -> new ArrayList<>())
                        .add(rule));
        program.requirements().forEach(requirement -> reads.accept(requirement.uses(), requirement.rule()));
        program.symbols()
                .all()
                .forEach(symbol ->
                        symbol.definitions().forEach(definition -> reads.accept(definition.uses(), definition.rule())));
        for (Symbol symbol : program.symbols().all()) {
            List<Definition> definitions = symbol.definitions();
            if (!definitions.isEmpty()
                    && definitions.stream()
                            .allMatch(definition ->
                                    testsOf(definition.rule()).stream().allMatch(WhenTests::areDecidable))) {
                findDouble(symbol);
                if (symbol.input() == null) {
                    findMissing(symbol);
                }
            }
        }
        findDoubleChecks();
    }

    private void findDouble(Symbol symbol) {
        List<Definition> formulas = symbol.definitions().stream()
                .filter(definition -> definition.call() instanceof Call.Let)
                .toList();
        for (int i = 1; i < formulas.size(); i++) {
            Definition later = formulas.get(i);
            formulas.subList(0, i).stream()
                    .filter(earlier -> canBothFire(earlier.rule(), later.rule()))
                    .findFirst()
                    .ifPresent(earlier -> problems.add(
                            "doubly-defined",
                            later.call().place(),
                            "%s 在 %s 已有定义，且两条规则可同时适用。请删去一个，或使二者的 when 互不重叠。",
                            "%s is defined at %s too, and both rules can apply. Remove one, or make their when exclude each other.",
                            symbol.name(),
                            earlier.call().place()));
        }
    }

    private void findDoubleChecks() {
        Map<List<Object>, List<Requirement>> seen = new HashMap<>();
        for (Requirement later : program.requirements()) {
            List<Requirement> namesakes =
                    seen.computeIfAbsent(List.of(later.subject(), later.check()), fresh -> new ArrayList<>());
            namesakes.stream()
                    .filter(earlier -> Stream.of(earlier, later)
                            .allMatch(each -> testsOf(each.rule()).stream().allMatch(WhenTests::areDecidable)))
                    .filter(earlier -> canBothFire(earlier.rule(), later.rule()))
                    .findFirst()
                    .ifPresent(earlier -> problems.add(
                            "doubly-defined",
                            later.demand().place(),
                            "检查项 %s 在 %s 已经用过。请加上不同的后缀。",
                            "The check %s is used at %s too. Give it another suffix.",
                            later.check(),
                            earlier.demand().place()));
            namesakes.add(later);
        }
    }

    private void findMissing(Symbol symbol) {
        List<Rule> defining =
                symbol.definitions().stream().map(Definition::rule).toList();
        for (Rule reader : readers.getOrDefault(symbol, List.of())) {
            Optional<Map<Field, String>> uncovered =
                    combinations(Stream.concat(defining.stream(), Stream.of(reader))
                                    .toList())
                            .stream()
                            .filter(options ->
                                    fires(reader, options) && defining.stream().noneMatch(rule -> fires(rule, options)))
                            .findFirst();
            if (uncovered.isPresent()) {
                String choices = uncovered.get().entrySet().stream()
                        .map(option -> option.getKey().key() + " = " + option.getValue())
                        .collect(Collectors.joining(", "));
                problems.add(
                        "undefined-for-choice",
                        symbol.definitions().get(0).call().place(),
                        "当 %s 时 %s 没有定义，而规则“%s”要用到它。请为这种情况补充定义。",
                        "Where %s, %s has no definition, and the rule '%s' needs it. Add one for that case.",
                        choices,
                        symbol.name(),
                        reader.name());
                return;
            }
        }
    }

    private boolean canBothFire(Rule one, Rule other) {
        return combinations(List.of(one, other)).stream()
                .anyMatch(options -> fires(one, options) && fires(other, options));
    }

    private boolean fires(Rule rule, Map<Field, String> options) {
        return filtering(rule).allMatch(tests -> tests.holdFor(options));
    }

    private List<Map<Field, String>> combinations(List<Rule> rules) {
        Map<Field, List<String>> tested = new LinkedHashMap<>();
        rules.stream()
                .flatMap(this::filtering)
                .forEach(tests -> tests.fields().forEach(field -> tested.put(field, tests.optionsOf(field))));
        List<Map<Field, String>> combinations = List.of(Map.of());
        for (Map.Entry<Field, List<String>> field : tested.entrySet()) {
            if (!field.getValue().isEmpty()) {
                combinations = combinations.stream()
                        .flatMap(earlier -> field.getValue().stream().map(option -> {
                            Map<Field, String> extended = new LinkedHashMap<>(earlier);
                            extended.put(field.getKey(), option);
                            return extended;
                        }))
                        .limit(MOST_COMBINATIONS)
                        .toList();
            }
        }
        return combinations;
    }

    private Stream<WhenTests> filtering(Rule rule) {
        return testsOf(rule).stream().filter(tests -> tests.match().kind() == Match.Kind.EACH);
    }

    private List<WhenTests> testsOf(Rule rule) {
        return rule.when().stream()
                .map(match -> new WhenTests(program.pack().schema(), rule, match))
                .toList();
    }
}
