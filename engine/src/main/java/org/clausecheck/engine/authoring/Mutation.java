package org.clausecheck.engine.authoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.node.Constant;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.example.ExampleRunner;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.clausecheck.io.ClauseNumbers;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Changes each constant, comparison, min and max of a pack's formulas in turn, to see whether an example notices.
 * The formulas are typed once, with a switch at each place, and a change is tried only on the examples that reach it.
 */
public final class Mutation {
    /** A change to a formula. */
    public record Change(Place place, String change, String formula) {}

    /** How many changes were tried, and those that no example noticed. */
    public record Result(int tried, List<Change> unnoticed) {
        public double share() {
            return tried == 0 ? 1 : 1 - (double) unnoticed.size() / tried;
        }
    }

    private record Prepared(Example example, Design design) {}

    /** A change, with the examples that reach it. */
    private static final class Site {
        private final Change change;
        private final List<Prepared> reachedBy = new ArrayList<>();

        Site(Change change) {
            this.change = change;
        }
    }

    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final Set<Site> reached = new HashSet<>();
    private @Nullable Site active;

    private Mutation() {}

    /** The examples must pass. {@code only} narrows the changes to the formulas of those chapters, sections or clauses. */
    static Result of(LoadedPack pack, List<String> only) {
        return new Mutation().run(pack, only);
    }

    private Result run(LoadedPack loaded, List<String> only) {
        Pack pack = loaded.pack();
        Program switched = Program.of(
                pack,
                (original, change, mutant) ->
                        pack.folder().isShared(original.place()) ? original : switchAt(original, change, mutant.get()));
        for (Example example : ExampleReader.read(pack, new Problems())) {
            new Problems().attempt(() -> {
                Prepared prepared = new Prepared(example, ExampleRunner.designOf(example, loaded));
                reached.clear();
                if (ExampleRunner.run(example, prepared.design(), switched, loaded.ruleBase())
                        .isEmpty()) {
                    reached.forEach(site -> site.reachedBy.add(prepared));
                }
                return prepared;
            });
        }
        List<Site> tried = sites.values().stream()
                .filter(site -> only.isEmpty()
                        || only.stream()
                                .anyMatch(
                                        prefix -> ClauseNumbers.isWithin(clauseAt(site.change.place(), pack), prefix)))
                .toList();
        List<Change> unnoticed = new ArrayList<>();
        for (Site site : tried) {
            active = site;
            if (site.reachedBy.stream().noneMatch(prepared -> notices(prepared, switched, loaded.ruleBase()))) {
                unnoticed.add(site.change);
            }
        }
        unnoticed.sort(Comparator.comparing(Change::place));
        return new Result(tried.size(), unnoticed);
    }

    /** The clause of the rule that a place lies in; for a tolerance table, of the rule that applies it. */
    private static String clauseAt(Place place, Pack pack) {
        Rule rule = pack.rules().stream()
                .filter(each -> (each.place().file().equals(place.file())
                                && each.place().line() <= place.line())
                        || (!each.place().file().equals(place.file())
                                && each.calls(Call.Demand.class).stream()
                                        .anyMatch(
                                                demand -> demand.place().file().equals(place.file()))))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return rule.clause();
    }

    private static boolean notices(Prepared prepared, Program switched, RuleBase ruleBase) {
        return new Problems()
                .attempt(() -> ExampleRunner.run(prepared.example(), prepared.design(), switched, ruleBase))
                .filter(List::isEmpty)
                .isEmpty();
    }

    private Node switchAt(Node original, String change, Node mutant) {
        String formula = original instanceof Constant ? "" : FormulaPrinter.print(original.written());
        Site site = sites.computeIfAbsent(
                original.place() + change, key -> new Site(new Change(original.place(), change, formula)));
        return new Node(original.type(), original.written()) {
            @Override
            public double value(Scope scope) {
                return chosen().value(scope);
            }

            @Override
            public double judge(Scope scope) {
                return chosen().judge(scope);
            }

            private Node chosen() {
                if (active == null) {
                    reached.add(site);
                }
                return active == site ? mutant : original;
            }
        };
    }
}
