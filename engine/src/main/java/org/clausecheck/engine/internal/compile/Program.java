package org.clausecheck.engine.internal.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.pack.RuleGroup;

/** A pack with all its formulas typed. Immutable once built, and safe to share between threads. */
public final class Program {
    /** A field's {@code @Holds}, typed for one fact type. */
    public record CrossCheck(Field field, Node condition, Text remedy) {}

    private final Pack pack;
    private final Symbols symbols;
    private final List<Symbol> exports;
    private final IdentityHashMap<Chain, Map<FactType, Plan>> plans;
    private final List<Requirement> requirements;
    private final Map<FactType, List<CrossCheck>> crossChecks;
    private final List<Problem> weaknesses;
    private final int loopVariables;
    private final Map<String, List<Rule>> demandingRules = new HashMap<>();
    private final Map<List<Object>, Plan> merged = new ConcurrentHashMap<>();

    Program(
            Pack pack,
            Symbols symbols,
            IdentityHashMap<Chain, Map<FactType, Plan>> plans,
            List<Requirement> requirements,
            Map<FactType, List<CrossCheck>> crossChecks,
            List<Problem> weaknesses,
            int loopVariables) {
        this.pack = pack;
        this.symbols = symbols;
        this.exports = symbols.all().stream()
                .filter(symbol -> symbols.exportedBy(symbol).isPresent())
                .toList();
        this.plans = plans;
        this.requirements = requirements;
        this.crossChecks = crossChecks;
        this.weaknesses = weaknesses;
        this.loopVariables = loopVariables;
        for (Rule rule : pack.rules()) {
            if (rule.demands()) {
                demandingRules
                        .computeIfAbsent(rule.clause(), fresh -> new ArrayList<>())
                        .add(rule);
            }
        }
    }

    /** Refuses a pack whose formulas have faults. */
    public static Program of(Pack pack) {
        return of(pack, Mutator.NONE);
    }

    public static Program of(Pack pack, Mutator mutator) {
        return new ProgramBuilder(new TypingContext(pack, mutator)).build();
    }

    public Pack pack() {
        return pack;
    }

    public Symbols symbols() {
        return symbols;
    }

    public Plan planOf(Chain chain, FactType subject) {
        return requireNonNull(requireNonNull(plans.get(chain)).get(subject));
    }

    /** All that rules do to the subject that they bind to the variable at a position. */
    public Plan planOf(RuleGroup rules, int variable, FactType subject) {
        return merged.computeIfAbsent(List.of(rules, variable, subject), fresh -> merge(rules, variable, subject));
    }

    private Plan merge(RuleGroup rules, int variable, FactType subject) {
        List<Plan> parts = rules.rules().stream()
                .flatMap(rule -> rule.chains().stream().filter(chain -> rule.positionOf(chain.subject()) == variable))
                .map(chain -> planOf(chain, subject))
                .toList();
        return Plan.of(
                parts.stream().flatMap(plan -> plan.definitions().stream()).toList(),
                parts.stream().flatMap(plan -> plan.requirements().stream()).toList(),
                parts.stream().flatMap(plan -> plan.exhibits().stream()).toList());
    }

    /** The rules of a clause that have requirements. */
    public List<Rule> demandingRulesOf(String clause) {
        return demandingRules.getOrDefault(clause, List.of());
    }

    /** In the order of the rule files, once for each type of subject. */
    public List<Requirement> requirements() {
        return requirements;
    }

    /** Its figures and drawings, in no order. */
    public List<Exhibit> exhibits() {
        return plans.values().stream()
                .flatMap(byType -> byType.values().stream())
                .flatMap(plan -> plan.exhibits().stream())
                .toList();
    }

    /** The symbols that it hands to other packs. */
    public List<Symbol> exports() {
        return exports;
    }

    public List<CrossCheck> crossChecksOf(FactType type) {
        return crossChecks.getOrDefault(type, List.of());
    }

    /** What lint should report, though the pack can run. */
    public List<Problem> weaknesses() {
        return weaknesses;
    }

    public Context newContext(Design design) {
        return new Context(
                design,
                pack.schema().types().stream()
                        .mapToInt(type -> symbols.of(type).size())
                        .toArray(),
                loopVariables);
    }
}
