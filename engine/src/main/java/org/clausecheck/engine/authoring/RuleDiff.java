package org.clausecheck.engine.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.RuleText;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.clausecheck.io.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** What differs between two versions of a pack, clause by clause. */
public final class RuleDiff {
    /** The heading of changes to inputs and choices, which belong to no one clause. */
    public static final String INPUTS = "inputs";

    private static final String NUMBER = "(?<![\\w.])\\d+(\\.\\d+)?";

    /** What kind of thing changed. */
    public enum Aspect implements Keyed {
        FORMULA("公式"),
        /** Only numbers of a formula. */
        LIMIT("限值或系数"),
        TABLE("表格"),
        FORCE("严格程度"),
        APPLICABILITY("适用条件"),
        HANDLING("处理方式"),
        INPUT("输入");

        private final String zh;

        Aspect(String zh) {
            this.zh = zh;
        }

        public Text label() {
            return new Text(zh, key());
        }
    }

    /** {@code item} is a symbol, check, table or input. A side with no lines did not have it, or those rows of it. */
    public record Change(String clause, Aspect aspect, String item, List<String> before, List<String> after) {}

    private record Key(String clause, Aspect aspect, String item) {}

    private final Map<Key, List<String>> lines = new LinkedHashMap<>();

    /** A null pack has nothing. */
    private RuleDiff(@Nullable Program program) {
        if (program == null) {
            return;
        }
        Pack pack = program.pack();
        pack.clauses()
                .values()
                .forEach(clause -> add(
                        clause.id(),
                        Aspect.HANDLING,
                        clause.id(),
                        clause.handling().key() + ", " + clause.stage().key()));
        pack.rules().forEach(this::addRule);
        for (String clause : pack.rules().stream().map(Rule::clause).distinct().toList()) {
            Outlines.directUses(program, clause)
                    .tables()
                    .forEach(table -> Stream.concat(Stream.of(table.csv().header()), table.csv().rows().stream())
                            .forEach(row -> add(clause, Aspect.TABLE, table.id(), String.join(", ", row.cells()))));
        }
        pack.schema()
                .types()
                .forEach(type -> type.ownFields()
                        .forEach(field -> add(INPUTS, Aspect.INPUT, type.name() + "." + field.key(), describe(field))));
        pack.schema()
                .choices()
                .forEach(choice -> add(INPUTS, Aspect.INPUT, choice.name(), String.join(", ", choice.keys())));
    }

    /** Either is null where a folder lacks the standard. */
    static List<Change> between(@Nullable Program old, @Nullable Program current) {
        Map<Key, List<String>> before = new RuleDiff(old).lines;
        Map<Key, List<String>> after = new RuleDiff(current).lines;
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .map(key -> change(key, before.getOrDefault(key, List.of()), after.getOrDefault(key, List.of())))
                .filter(change -> !change.before().isEmpty() || !change.after().isEmpty())
                .sorted(Comparator.comparing(Change::clause, NaturalOrder::compare))
                .toList();
    }

    private static Change change(Key key, List<String> old, List<String> current) {
        List<String> before =
                old.stream().filter(line -> !current.contains(line)).toList();
        List<String> after =
                current.stream().filter(line -> !old.contains(line)).toList();
        boolean onlyNumbers = key.aspect() == Aspect.FORMULA
                && before.toString()
                        .replaceAll(NUMBER, "0")
                        .equals(after.toString().replaceAll(NUMBER, "0"));
        return new Change(key.clause(), onlyNumbers ? Aspect.LIMIT : key.aspect(), key.item(), before, after);
    }

    private void addRule(Rule rule) {
        String when = RuleText.when(rule);
        rule.functions()
                .forEach(function ->
                        add(rule.clause(), Aspect.FORMULA, function.definition().name(), RuleText.of(function)));
        for (Chain chain : rule.chains()) {
            List<String> conditions = new ArrayList<>(List.of(when));
            for (Call call : chain.calls()) {
                if (call instanceof Call.Let let) {
                    // With its when, as two rules could otherwise swap their formulas unseen.
                    add(
                            rule.clause(),
                            Aspect.FORMULA,
                            let.definition().name(),
                            RuleText.of(call) + "   [" + when + "]");
                } else if (call instanceof Call.Bind bind) {
                    add(rule.clause(), Aspect.APPLICABILITY, bind.name(), RuleText.of(call) + "   [" + when + "]");
                } else if (call instanceof Call.Demand demand) {
                    add(rule.clause(), Aspect.FORMULA, demand.check(), RuleText.of(call));
                    add(rule.clause(), Aspect.FORCE, demand.check(), RuleText.verbOf(demand));
                    add(rule.clause(), Aspect.APPLICABILITY, demand.check(), String.join("; ", conditions));
                } else if (call instanceof Call.National national) {
                    chain.calls(Call.Demand.class)
                            .forEach(demand -> add(
                                    rule.clause(), Aspect.FORMULA, national.idOf(demand.check()), RuleText.of(call)));
                } else if (call instanceof Call.Figure || call instanceof Call.Drawing) {
                    add(rule.clause(), Aspect.FORMULA, rule.name(), RuleText.of(call));
                } else {
                    conditions.add(RuleText.of(call));
                }
            }
        }
    }

    private static String describe(Field field) {
        Field.CrossCheck check = field.crossCheck();
        return Stream.of(
                        Stream.of(
                                field.symbol(),
                                field.unit().symbol(),
                                field.target(),
                                field.isNumeric() ? field.bounds().toString() : ""),
                        field.constraints().stream()
                                .filter(constraint -> !constraint.kind().isBound())
                                .map(Constraint::toString),
                        field.traits().stream().sorted().map(trait -> "@" + trait.annotation()),
                        Stream.ofNullable(check).map(holds -> FormulaPrinter.print(holds.condition())))
                .flatMap(Function.identity())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void add(String clause, Aspect aspect, String item, String line) {
        lines.computeIfAbsent(new Key(clause, aspect, item), fresh -> new ArrayList<>())
                .add(line);
    }
}
