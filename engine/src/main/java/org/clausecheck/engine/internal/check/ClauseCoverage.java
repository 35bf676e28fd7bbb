package org.clausecheck.engine.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Pack;

/** Accounts for every clause of the standard, also those that nothing in the design reached. */
final class ClauseCoverage {
    private final Program program;
    private final Pack pack;
    private final Design design;
    private final CheckOptions options;
    private final Set<FactType> present;
    private final Map<String, Status> governing;
    private final SortedMap<String, Named> notDescribed = new TreeMap<>();
    private final List<ClauseResult> results;

    /** {@code governing} has the status of each clause that has findings. */
    ClauseCoverage(Program program, Design design, CheckOptions options, Map<String, Status> governing) {
        this.program = program;
        this.pack = program.pack();
        this.design = design;
        this.options = options;
        this.present = design.types();
        this.governing = governing;
        this.results = pack.clauses().values().stream().map(this::account).toList();
    }

    /** Why a clause is left out of a check; empty if it is in scope. */
    static Text exclusion(Clause clause, CheckOptions options) {
        if (!options.only().isEmpty() && options.only().stream().noneMatch(clause::isWithin)) {
            return new Text("不在本次选定的范围内", "outside the chosen scope");
        }
        return clause.stage().compareTo(options.stage()) > 0
                ? new Text("属施工阶段", "belongs to the construction stage")
                : Text.EMPTY;
    }

    List<ClauseResult> results() {
        return results;
    }

    List<Named> notDescribed() {
        return List.copyOf(notDescribed.values());
    }

    private ClauseResult account(Clause clause) {
        Text excluded = exclusion(clause, options);
        Status status = governing.get(clause.id());
        if (!excluded.isEmpty()) {
            return result(clause, Status.NOT_APPLICABLE, excluded);
        } else if (clause.handling() == Handling.PENDING && (status == null || Status.PENDING.outranks(status))) {
            return result(clause, Status.PENDING, new Text("该条的规则尚未编写", "its rules are not written yet"));
        } else if (status != null) {
            return result(clause, status, Text.EMPTY);
        }
        return switch (clause.handling()) {
            case DERIVED ->
                result(
                        clause,
                        Status.NOT_APPLICABLE,
                        new Text("为其他条文提供数值，本身不作判定", "gives values to other clauses, and has no verdict of its own"));
            case INFORMATIVE -> result(clause, Status.NOT_APPLICABLE, new Text("说明性条文", "states no requirement"));
            case ABSENT -> result(clause, Status.NOT_APPLICABLE, new Text("所据文本中没有该条", "is not in the text at hand"));
            default -> unreached(clause);
        };
    }

    private ClauseResult unreached(Clause clause) {
        List<FactType> absent = program.demandingRulesOf(clause.id()).stream()
                .flatMap(rule -> rule.when().stream()
                        .filter(match -> match.kind() == Match.Kind.EACH || match.kind() == Match.Kind.EXISTS)
                        .map(match -> pack.schema().type(match.type()))
                        .filter(type -> type.family() != Family.VIOLATION
                                && present.stream().noneMatch(there -> there.is(type)))
                        .limit(1))
                .distinct()
                .toList();
        List<FactType> undeclared = absent.stream()
                .filter(type -> design.declaredNone().stream().noneMatch(type::is))
                .toList();
        undeclared.forEach(type -> notDescribed.put(type.key(), type.named()));
        if (absent.isEmpty()) {
            return result(
                    clause,
                    Status.NOT_APPLICABLE,
                    new Text("设计中没有属于该条适用情形的对象", "nothing in the design meets its conditions"));
        }
        return undeclared.isEmpty()
                ? result(
                        clause,
                        Status.NOT_APPLICABLE,
                        Text.of("设计声明没有：%s", "the design declares none of: %s", names(absent)))
                : result(
                        clause,
                        Status.NOT_DESCRIBED,
                        Text.of("设计未列出：%s", "the design lists none of: %s", names(undeclared)));
    }

    private static Text names(List<FactType> types) {
        return Text.join(
                new Text("、", ", "),
                types.stream().map(type -> type.named().name()).toList());
    }

    private static ClauseResult result(Clause clause, Status status, Text reason) {
        return new ClauseResult(clause.id(), clause.gist(), clause.handling(), status, reason);
    }
}
