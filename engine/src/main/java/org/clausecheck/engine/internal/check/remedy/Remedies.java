package org.clausecheck.engine.internal.check.remedy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.check.Judge;
import org.clausecheck.engine.internal.check.LiveFinding;
import org.clausecheck.engine.internal.check.Outcome;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Variation;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.result.Remedy;

/** Searches the pack's stock for the nearest step of each input that cures a failure. */
public final class Remedies {
    private final Program program;
    private final Context context;
    private final RelatedRequirements duties;
    private final Map<Symbol, BitSet> dependents = new HashMap<>();
    private final IdentityHashMap<Requirement, Set<Symbol>> reads = new IdentityHashMap<>();

    /** {@code distance} is the number of steps, by which changes of different inputs are ranked. */
    private record Found(Remedy remedy, boolean elsewhere, int distance) {}

    public Remedies(Program program, Context context, RelatedRequirements duties) {
        this.program = program;
        this.context = context;
        this.duties = duties;
    }

    /** Those on the member itself first, then the smallest; empty if no single change is enough. */
    public List<Remedy> of(LiveFinding failure) {
        List<Found> found = new ArrayList<>();
        for (Subject subject : duties.sourcesOf(failure.scope().subject())) {
            for (Symbol symbol : program.symbols().of(subject.type()).values()) {
                Symbol.Input input = symbol.input();
                if (input != null
                        && input.column() < 0
                        && subject.input(input.field()) instanceof Double given
                        && readBy(failure.requirement()).contains(symbol)) {
                    nearest(failure, subject, symbol, given).ifPresent(found::add);
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparing(Found::elsewhere).thenComparingInt(Found::distance))
                .map(Found::remedy)
                .toList();
    }

    private Optional<Found> nearest(LiveFinding failure, Subject subject, Symbol symbol, double given) {
        Field field = requireNonNull(symbol.input()).declaration();
        List<Double> stock = program.pack().stock().stepsOf(field);
        List<Double> order = field.isNumeric()
                ? Stream.concat(stock.stream(), Stream.of(given))
                        .distinct()
                        .sorted()
                        .toList()
                : stock;
        int present = order.indexOf(given);
        // Of two steps as near, the larger is tried first.
        for (double step : stock.stream()
                .filter(each -> each != given)
                .sorted(Comparator.comparingDouble(each -> Math.abs(order.indexOf(each) - present - 0.25)))
                .toList()) {
            int distance = Math.abs(order.indexOf(step) - present);
            Variation change = Variation.supposing(
                    context.scopeOf(subject),
                    Map.of(symbol, step),
                    dependents.computeIfAbsent(
                            symbol, fresh -> program.symbols().dependentsOf(Set.of(symbol))));
            Outcome after = outcomes(
                            failure.requirement(),
                            change.view(context.scopeOf(failure.scope().subject())))
                    .get(failure.check());
            if (after != null
                    && after.status() == Status.PASS
                    && isSound(subject, change)
                    && breaksNothing(failure.scope().subject(), subject, symbol, change)) {
                return Optional.of(new Found(
                        new Remedy(
                                subject.id(),
                                new Named(field.key(), field.name()),
                                shown(given, field),
                                shown(step, field),
                                field.unit().symbol(),
                                Double.isFinite(after.utilisation()) ? after.utilisation() : null),
                        !subject.isWithin(
                                RelatedRequirements.entryOf(failure.scope().subject())),
                        distance));
            }
        }
        return Optional.empty();
    }

    /** Whether a design with the change would be accepted as input. */
    private boolean isSound(Subject changed, Variation change) {
        return duties.familyOf(changed).stream()
                .allMatch(subject -> program.crossChecksOf(subject.type()).stream()
                        .noneMatch(check -> check.condition().value(change.view(context.scopeOf(subject))) == 0));
    }

    private boolean breaksNothing(Subject failed, Subject changed, Symbol symbol, Variation change) {
        for (RelatedRequirements.Duty duty : duties.around(failed, changed)) {
            if (readBy(duty.requirement()).contains(symbol)) {
                Scope scope = context.scopeOf(duty.subject());
                Set<String> open = unmet(outcomes(duty.requirement(), change.view(scope)));
                if (!open.isEmpty()
                        && !unmet(outcomes(duty.requirement(), scope)).containsAll(open)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Set<String> unmet(Map<String, Outcome> outcomes) {
        Set<String> unmet = new HashSet<>();
        outcomes.forEach((check, outcome) -> {
            Status status = outcome.status();
            if (status != null && (status == Status.FAIL || status.isUndecided())) {
                unmet.add(check + " " + status);
            }
        });
        return unmet;
    }

    /** By check: that of the standard, and unless that fails those of national codes, as in a report. */
    private static Map<String, Outcome> outcomes(Requirement requirement, Scope scope) {
        Outcome own = Judge.judge(requirement, scope);
        Map<String, Outcome> outcomes = new HashMap<>(Map.of(requirement.check(), own));
        if (own.callsForNationals()) {
            requirement
                    .nationals()
                    .forEach(national ->
                            outcomes.put(national.call().idOf(requirement.check()), Judge.judge(requirement, (Scope)
                                    requireNonNull(national.varied().target(scope)))));
        }
        return outcomes;
    }

    private Set<Symbol> readBy(Requirement requirement) {
        return reads.computeIfAbsent(
                requirement, fresh -> requirement.uses().transitive().symbols());
    }

    private static String shown(double value, Field field) {
        return field.isNumeric() ? Digits.of(field.unit().fromBase(value), Digits.USUAL) : Keys.of(value);
    }
}
