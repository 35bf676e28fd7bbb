package org.clausecheck.engine.authoring;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.RuleText;
import org.clausecheck.io.Csv;

/** Gathers what a typed pack holds for each clause. */
final class Outlines {
    private Outlines() {}

    static ClauseOutline of(Program program, List<Example> examples, Clause clause) {
        Pack pack = program.pack();
        List<Rule> rules = pack.rules().stream()
                .filter(rule -> rule.clause().equals(clause.id()))
                .toList();
        Uses direct = directUses(program, clause.id());
        Set<String> checks = rules.stream()
                .flatMap(rule -> rule.calls(Call.Demand.class).stream())
                .filter(demand -> demand.kind() == Call.Kind.REQUIREMENT)
                .map(Call.Demand::check)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return new ClauseOutline(
                clause.id(),
                clause.handling(),
                clause.stage(),
                clause.gist(),
                rules.stream()
                        .map(rule -> new RuleOutline(
                                rule.name(),
                                rule.title(),
                                rule.place(),
                                RuleText.when(rule),
                                rule.body().stream().map(Outlines::lineOf).toList()))
                        .toList(),
                List.copyOf(checks),
                direct.transitive().symbols().stream()
                        .filter(symbol -> symbol.input() != null)
                        .sorted(Comparator.comparingInt(Symbol::id))
                        .map(symbol -> inputOf(symbol, pack))
                        .toList(),
                direct.tables().stream()
                        .map(table -> new ClauseOutline.Table(
                                table.id(),
                                table.place().file(),
                                table.csv().header().cells(),
                                table.csv().rows().stream().map(Csv.Row::cells).toList()))
                        .toList(),
                pack.readings().values().stream()
                        .filter(reading -> direct.readings().contains(reading.id())
                                || reading.clause().equals(clause.id()))
                        .toList(),
                examples.stream()
                        .filter(example -> example.isAbout(clause.id(), checks))
                        .map(example -> new ClauseOutline.Example(example.name(), example.place()))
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

    private static ClauseOutline.Input inputOf(Symbol symbol, Pack pack) {
        Field field = requireNonNull(symbol.input()).declaration();
        return new ClauseOutline.Input(
                symbol.owner(),
                field,
                field.kind() == Field.Kind.CHOICE
                        ? pack.schema().choiceOf(field).keys()
                        : List.of());
    }

    private static RuleOutline.Line lineOf(Call call) {
        String text = RuleText.of(call);
        if (call instanceof Call.Let let && let.limit() == null) {
            List<String> parameters = let.definition().parameters();
            return new RuleOutline.Line(
                    let.assumption() == null ? RuleOutline.Kind.DEFINITION : RuleOutline.Kind.ASSUMPTION,
                    let.source(),
                    let.definition().name() + (parameters == null ? "" : "(" + String.join(", ", parameters) + ")"),
                    text,
                    let.definition().body(),
                    Text.EMPTY);
        } else if (call instanceof Call.Demand demand) {
            return new RuleOutline.Line(
                    RuleOutline.Kind.valueOf(demand.kind().name()),
                    demand.check(),
                    RuleText.verbOf(demand),
                    text,
                    demand.formula(),
                    demand.formula() == null ? requireNonNull(demand.title()).text() : Text.EMPTY);
        } else if (call instanceof Call.Condition condition) {
            return new RuleOutline.Line(
                    RuleOutline.Kind.CONDITION, "", condition.effect().call(), text, condition.test(), Text.EMPTY);
        }
        return new RuleOutline.Line(RuleOutline.Kind.OTHER, "", "", text, null, Text.EMPTY);
    }
}
