package org.clausecheck.engine.internal.pack;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.internal.fact.Violation;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** Checks that each rule names a clause, readings and variables that exist, and that its calls are in order. */
final class RuleCheck {
    private static final String REQUIREMENTS = "requirement";
    private static final List<String> MATERIALS = List.of("steel", "concrete");

    private final Pack pack;
    private final Problems problems;

    RuleCheck(Pack pack, Problems problems) {
        this.pack = pack;
        this.problems = problems;
    }

    void checkAll() {
        Map<String, Place> names = new HashMap<>();
        for (Rule rule : pack.rules()) {
            if (!names.computeIfAbsent(rule.name(), first -> rule.place()).equals(rule.place())) {
                problems.add(
                        "doubly-defined", rule.place(), "已有同名规则“%s”。", "Another rule is named '%s' too.", rule.name());
            }
            if (rule.origin() == Origin.LIBRARY && rule.demands()) {
                problems.add(
                        "forbidden",
                        rule.place(),
                        "库中只有定义，没有要求。请把此规则移到规则包中。",
                        "A library holds definitions and no requirement. Move this rule to a pack.");
            } else if (rule.needsClause() && !pack.clauses().containsKey(rule.clause())) {
                problems.add(
                        "handling",
                        rule.place(),
                        "规则名应以条文号开头，而 clauses.csv 中没有 %s。请补上该条。",
                        "A rule's name begins with its clause, and clauses.csv has no %s. Add the clause there.",
                        rule.clause());
            }
            rule.readings().forEach(id -> checkReading(id, rule.place()));
            rule.calls(Call.National.class).forEach(call -> checkReading(call.reading(), call.place()));
            rule.calls(Call.Demand.class).stream()
                    .filter(demand -> !demand.states().isEmpty())
                    .forEach(demand -> checkOption(
                            demand.states(),
                            pack.schema().choices().stream()
                                    .filter(list -> list.name().equals(REQUIREMENTS))
                                    .flatMap(list -> list.keys().stream())
                                    .toList(),
                            demand.place()));
            rule.calls(Call.Drawing.class).stream()
                    .filter(drawing -> drawing.caption() == null)
                    .forEach(drawing -> checkOption(drawing.material(), MATERIALS, drawing.place()));
            new WhenCheck(pack.schema(), problems).check(rule);
            rule.chains().forEach(chain -> check(rule, chain));
        }
    }

    private void check(Rule rule, Chain chain) {
        checkVariable(rule, chain.subject(), chain.place(), false);
        boolean afterViolation =
                rule.when().stream().anyMatch(match -> match.type().equals(Violation.class.getSimpleName()));
        boolean conditional = false;
        for (Call call : chain.calls()) {
            conditional |= call instanceof Call.Condition || call instanceof Call.Sweep;
            boolean defines = call instanceof Call.Let || call instanceof Call.Bind;
            if (defines && (conditional || afterViolation)) {
                problems.add(
                        "forbidden",
                        call.place(),
                        "定义不受 where、eachCombination 或 Violation 的限制。请把它移到条件之前或另一条规则；分情况请用 if。",
                        "A definition cannot depend on where, eachCombination or a Violation. Move it before them or to another rule; use if for cases.");
            }
            if (call instanceof Call.Bind bind) {
                checkVariable(rule, bind.variable(), bind.place(), true);
            }
        }
        if (chain.calls(Call.Sweep.class).size() > 1) {
            problems.add(
                    "forbidden",
                    chain.place(),
                    "一条语句只能有一个 eachCombination。",
                    "A statement has at most one eachCombination.");
        }
    }

    private void checkVariable(Rule rule, String variable, Place place, boolean mayBeList) {
        if (rule.positionOf(variable) < 0) {
            problems.add("unknown-symbol", place, "when 中没有绑定 %s。", "The when binds no %s.", variable);
        } else if ((!mayBeList && rule.binding(variable).kind() == Match.Kind.COLLECT)
                || rule.binding(variable).type().equals(Violation.class.getSimpleName())) {
            problems.add("forbidden", place, "%s 应是设计中的一个对象。", "%s must be one fact of the design.", variable);
        }
    }

    private void checkReading(String id, Place place) {
        if (!pack.readings().containsKey(id)) {
            problems.add("unknown-reading", place, "readings.yaml 中没有 %s。", "readings.yaml has no %s.", id);
        }
    }

    private void checkOption(String key, List<String> known, Place place) {
        if (!known.contains(key)) {
            problems.add(
                    "unknown-choice",
                    place,
                    "没有“%s”这个选项。%s",
                    "There is no option '%s'. %s",
                    key,
                    Spelling.hint(key, known));
        }
    }
}
