package org.clausecheck.engine.internal.lint;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Handling;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Clause;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;
import org.clausecheck.io.Problems;

/** Holds the rules to what {@code clauses.csv} says of each clause, and each requirement to having examples. */
record ClauseLint(Program program, List<Example> examples, Problems problems) {
    void run() {
        program.pack().clauses().values().forEach(this::checkHandling);
        Set<String> shown = examples.stream()
                .flatMap(example -> example.expectations().stream())
                .map(claim -> claim.key() + " " + claim.status())
                .collect(Collectors.toSet());
        for (Requirement requirement : program.requirements()) {
            List<String> wanted = new ArrayList<>();
            if (requirement.demand().kind() == Call.Kind.REQUIREMENT) {
                wanted.addAll(List.of(
                        requirement.check() + " pass",
                        requirement.check() + (isRange(requirement) ? " outside-scope" : " fail")));
                requirement
                        .nationals()
                        .forEach(national -> wanted.add(national.call().idOf(requirement.check()) + " fail"));
            }
            wanted.stream()
                    .filter(claim -> !shown.contains(claim))
                    .forEach(claim -> problems.add(
                            "missing-example",
                            requirement.demand().place(),
                            "没有算例期望“%s”。每项要求都应有满足和不满足的算例。",
                            "No example expects '%s'. Each requirement needs a passing and a failing one.",
                            claim.replace(" ", ": ")));
        }
    }

    /** Written {@code condition or outside(...)}, it is either met or beyond the standard. */
    private static boolean isRange(Requirement requirement) {
        return requirement.demand().formula() instanceof Expr.Binary either
                && either.operator() == Operator.OR
                && either.right() instanceof Expr.Apply last
                && last.function().equals("outside");
    }

    private void checkHandling(Clause clause) {
        List<Rule> rules = program.pack().rules().stream()
                .filter(rule -> rule.clause().equals(clause.id()))
                .toList();
        List<Call.Demand> demands = rules.stream()
                .flatMap(rule -> rule.calls(Call.Demand.class).stream())
                .toList();
        boolean checks = demands.stream().anyMatch(demand -> demand.kind() == Call.Kind.REQUIREMENT);
        boolean encoded =
                switch (clause.handling()) {
                    case CHECKED -> checks;
                    case DERIVED ->
                        rules.stream()
                                .anyMatch(rule -> !rule.calls(Call.Let.class).isEmpty()
                                        || !rule.functions().isEmpty());
                    case MANUAL, REFERRED -> !demands.isEmpty();
                    default -> true;
                };
        if (!encoded) {
            problems.add(
                    "handling",
                    clause.place(),
                    "%s 标为 %s，但没有规则对它作判定、定义或提问。请补上规则，或标为 pending。",
                    "%s is said to be %s, and no rule checks, defines or asks anything for it. Add one, or mark it pending.",
                    clause.id(),
                    clause.handling().key());
        }
        if (checks
                && !Set.of(Handling.CHECKED, Handling.REFERRED, Handling.PENDING)
                        .contains(clause.handling())) {
            problems.add(
                    "handling",
                    clause.place(),
                    "%s 标为 %s，却有规则在判定它。请标为 checked。",
                    "%s is said to be %s, yet a rule checks it. Mark it checked.",
                    clause.id(),
                    clause.handling().key());
        }
    }
}
