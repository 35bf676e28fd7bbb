package org.clausecheck.engine.internal.check;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.io.ClauseNumbers;
import org.clausecheck.io.Problems;

/** The clauses that a check covers. An empty list narrows nothing. */
public record Selection(List<String> only, List<CheckScope> scopes, Stage stage) {
    /** Why a clause is left out; empty if it is covered. */
    Text exclusionOf(Pack pack, Clause clause) {
        if ((!only.isEmpty()
                        && only.stream().noneMatch(choice -> ClauseNumbers.isChosen(pack.id(), clause.id(), choice)))
                || (!scopes.isEmpty() && Collections.disjoint(scopes, clause.scopes()))) {
            return new Text("不在本次选定的范围内", "outside the chosen scope");
        }
        return clause.stage().compareTo(stage) > 0
                ? new Text("属施工阶段", "belongs to the construction stage")
                : Text.EMPTY;
    }

    /** Refuses what would leave clauses out by mistake. */
    void requireKnown(List<Pack> packs) {
        Problems problems = new Problems();
        only.stream()
                .filter(choice -> packs.stream()
                        .noneMatch(pack -> pack.clauses().keySet().stream()
                                .anyMatch(clause -> ClauseNumbers.isChosen(pack.id(), clause, choice))))
                .forEach(choice -> problems.add(
                        "scope",
                        Place.NOWHERE,
                        "%s 中没有编号为“%s”的章、节或条。范围写成 3,6.2 的形式。",
                        "%s has no chapter, section or clause '%s'. Write a scope like 3,6.2.",
                        packs.stream().map(Pack::id).collect(Collectors.joining(" + ")),
                        choice));
        packs.stream()
                .filter(pack -> !scopes.isEmpty()
                        && pack.clauses().values().stream()
                                .allMatch(clause -> clause.scopes().isEmpty()))
                .forEach(
                        pack -> problems.add(
                                "scope",
                                Place.of(pack.folder().own().toString()),
                                "该规则包没有给条文指定范围。请在 clauses.csv 中加上 scope 列，或改用 --only。",
                                "This pack assigns its clauses to no scopes. Add the column scope to clauses.csv, or use --only."));
        problems.refuseIfAny();
    }
}
