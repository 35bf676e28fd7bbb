package org.clausecheck.engine.internal.check;

import java.util.Collections;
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
    private final Selection selection;
    private final Citation citation;
    private final Set<String> listedKinds;

    private final Set<FactType> present;
    private final Map<String, Status> governing;
    private final SortedMap<String, Named> notDescribed = new TreeMap<>();
    private final List<ClauseResult> results;

    /** {@code governing} has the status of each clause that has findings, and {@code listedKinds} the kinds of entry that any pack finds in the design. */
    ClauseCoverage(Run run, Selection selection, Map<String, Status> governing, Set<String> listedKinds) {
        this.program = run.program();
        this.pack = program.pack();
        this.design = run.design();
        this.selection = selection;
        this.citation = run.citation();
        this.listedKinds = listedKinds;
        this.present = design.types();
        this.governing = governing;
        this.results = pack.clauses().values().stream().map(this::account).toList();
    }

    List<ClauseResult> results() {
        return results;
    }

    List<Named> notDescribed() {
        return List.copyOf(notDescribed.values());
    }

    private ClauseResult account(Clause clause) {
        Text excluded = selection.exclusionOf(pack, clause);
        Status status = governing.get(clause.id());
        if (!excluded.isEmpty()) {
            return result(clause, Status.NOT_APPLICABLE, excluded);
        } else if (isWanting(clause) && (status == null || Status.PENDING.outranks(status))) {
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
            case OUT ->
                result(
                        clause,
                        Status.NOT_APPLICABLE,
                        new Text(
                                "未编入：与本规则包所针对的建筑无关",
                                "not encoded, as it has nothing for the buildings that these rules are for"));
            case PENDING ->
                result(
                        clause,
                        Status.NOT_DESCRIBED,
                        new Text(
                                "尚未编入；设计也未列出它所针对的对象", "not yet encoded, and the design lists nothing that it governs"));
            case ABSENT -> result(clause, Status.NOT_APPLICABLE, new Text("所据文本中没有该条", "is not in the text at hand"));
            default -> unreached(clause);
        };
    }

    /** Whether a clause is not encoded although it may govern something in the design. */
    private boolean isWanting(Clause clause) {
        return clause.governs().isEmpty()
                ? clause.handling() == Handling.PENDING
                : (clause.handling() == Handling.PENDING || clause.handling() == Handling.OUT)
                        && !Collections.disjoint(clause.governs(), listedKinds);
    }

    /** Whether it leaves the check incomplete. */
    boolean lacksRules() {
        return pack.clauses().values().stream()
                .anyMatch(clause ->
                        isWanting(clause) && selection.exclusionOf(pack, clause).isEmpty());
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

    private ClauseResult result(Clause clause, Status status, Text reason) {
        return new ClauseResult(
                clause.id(), clause.gist(), clause.handling(), status, reason, citation.standard(), citation.name());
    }
}
