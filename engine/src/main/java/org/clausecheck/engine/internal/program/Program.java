package org.clausecheck.engine.internal.program;

import static java.util.Objects.requireNonNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.pack.Chain;
import org.clausecheck.engine.internal.pack.Pack;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.schema.Field;

/** A pack with all its formulas typed. Immutable once built, and safe to share between threads. */
public final class Program {
    /** A field's {@code @Holds}, typed for one fact type. */
    public record CrossCheck(Field field, Node condition, Text remedy) {}

    private final Pack pack;
    private final Symbols symbols;
    private final IdentityHashMap<Chain, Map<FactType, Plan>> plans;
    private final List<Requirement> requirements;
    private final Map<FactType, List<CrossCheck>> crossChecks;
    private final List<Problem> weaknesses;
    private final int loopVariables;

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
        this.plans = plans;
        this.requirements = requirements;
        this.crossChecks = crossChecks;
        this.weaknesses = weaknesses;
        this.loopVariables = loopVariables;
    }

    /** Refuses a pack whose formulas have faults. */
    public static Program of(Pack pack) {
        return of(pack, Mutator.NONE);
    }

    public static Program of(Pack pack, Mutator mutator) {
        return new ProgramBuilder(new Workshop(pack, mutator)).build();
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

    /** In the order of the rule files, once for each type of subject. */
    public List<Requirement> requirements() {
        return requirements;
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
