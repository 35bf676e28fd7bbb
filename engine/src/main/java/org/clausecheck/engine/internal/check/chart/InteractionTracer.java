package org.clausecheck.engine.internal.check.chart;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.check.Judge;
import org.clausecheck.engine.internal.check.LiveFinding;
import org.clausecheck.engine.internal.check.Outcome;
import org.clausecheck.engine.internal.compile.Program;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.eval.CombinationSet;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Variation;
import org.clausecheck.engine.result.Interaction;
import org.clausecheck.engine.result.Interaction.Curve;
import org.clausecheck.engine.result.Interaction.Load;
import org.clausecheck.engine.result.Interaction.Point;
import org.jspecify.annotations.Nullable;

/** Finds where a check turns from met to failed, by asking its rule. */
public record InteractionTracer(
        LiveFinding finding, CombinationSet forces, Symbol axial, Symbol moment, BitSet affected) {
    private static final int RAYS = 90;
    private static final int HALVINGS = 16;

    private static final double KILONEWTON = Unit.parse("kN").orElseThrow().toBase(BigDecimal.ONE);
    private static final double KILONEWTON_METRE =
            Unit.parse("kN*m").orElseThrow().toBase(BigDecimal.ONE);

    private record Row(int index, Text situation, Outcome outcome, Point point) {}

    /** Empty unless the check depends on both the axial force and the moment, as the pack declares those. */
    public static Optional<Interaction> of(LiveFinding finding) {
        Program program = finding.run().program();
        Requirement requirement = finding.requirement();
        Node sweep = requirement.sweep();
        if (sweep == null
                || finding.utilisation() == null
                || !(sweep.target(finding.scope()) instanceof CombinationSet forces)) {
            return Optional.empty();
        }
        Map<Field.Role, Symbol> columns = new EnumMap<>(Field.Role.class);
        program.symbols().of(forces.holder().subject().type()).values().stream()
                .filter(symbol -> symbol.input() != null && symbol.input().column() >= 0)
                .forEach(symbol -> columns.put(
                        requireNonNull(symbol.input()).declaration().meaning().role(), symbol));
        Symbol axial = columns.get(Field.Role.AXIAL);
        Symbol moment = columns.get(Field.Role.MOMENT);
        if (axial == null
                || moment == null
                || !requirement.uses().transitive().symbols().containsAll(List.of(axial, moment))) {
            return Optional.empty();
        }
        return new InteractionTracer(
                        finding, forces, axial, moment, program.symbols().dependentsOf(Set.of(axial, moment)))
                .trace(columns.get(Field.Role.SITUATION));
    }

    private Optional<Interaction> trace(@Nullable Symbol situation) {
        List<Row> rows = new ArrayList<>();
        for (int index = 0; index < forces.size(); index++) {
            Outcome outcome = Judge.judgeRow(finding.requirement(), finding.scope(), forces, index);
            Scope holder = forces.holder();
            Point point = new Point(holder.value(axial) / KILONEWTON, holder.value(moment) / KILONEWTON_METRE);
            if ((outcome.status() == Status.PASS || outcome.status() == Status.FAIL)
                    && Double.isFinite(point.axial() + point.moment())) {
                rows.add(new Row(
                        index,
                        situation == null ? Text.EMPTY : situation.type().shown(holder.value(situation), 0),
                        outcome,
                        point));
            }
        }
        Map<Text, Row> worst = rows.stream()
                .collect(Collectors.toMap(
                        Row::situation,
                        row -> row,
                        (one, other) -> other.outcome().governs(one.outcome()) ? other : one,
                        LinkedHashMap::new));
        if (worst.isEmpty()) {
            return Optional.empty();
        }
        int first = worst.values().iterator().next().index();
        Optional<Point> squash = limit(first, new Point(1, 0)).or(() -> limit(first, new Point(-1, 0)));
        Optional<Point> bending = squash.flatMap(end -> limit(first, new Point(end.axial() / 1e6, 1)));
        return bending.map(end -> new Point(Math.abs(squash.orElseThrow().axial()), end.moment()))
                .map(scale -> new Interaction(
                        worst.values().stream()
                                .map(row -> new Curve(row.situation(), pieces(row.index(), scale)))
                                .toList(),
                        rows.stream()
                                .map(row -> new Load(
                                        forces.table().ids().get(row.index()),
                                        row.point(),
                                        row.outcome().status() == Status.PASS))
                                .toList()));
    }

    private List<List<Point>> pieces(int row, Point scale) {
        List<List<Point>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        for (int ray = 0; ray <= RAYS; ray++) {
            double angle = 2 * Math.PI * ray / RAYS;
            limit(row, new Point(-Math.cos(angle) * scale.axial(), Math.sin(angle) * scale.moment()))
                    .ifPresentOrElse(
                            point -> pieces.get(pieces.size() - 1).add(point), () -> pieces.add(new ArrayList<>()));
        }
        return pieces.stream().filter(piece -> piece.size() > 1).toList();
    }

    /** Where a ray from the origin passes from met to failed; empty if it never does, as where the check does not apply. */
    private Optional<Point> limit(int row, Point direction) {
        double met = 0;
        double failed = 1;
        for (int doubling = 0; statusAt(row, direction, failed) == Status.PASS && doubling < 30; doubling++) {
            met = failed;
            failed *= 2;
        }
        if (statusAt(row, direction, failed) != Status.FAIL) {
            return Optional.empty();
        }
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (met + failed) / 2;
            if (statusAt(row, direction, middle) == Status.PASS) {
                met = middle;
            } else {
                failed = middle;
            }
        }
        return met == 0 ? Optional.empty() : Optional.of(new Point(direction.axial() * met, direction.moment() * met));
    }

    private @Nullable Status statusAt(int row, Point direction, double factor) {
        Variation supposed = Variation.supposing(
                forces.holder(),
                Map.of(
                        axial,
                        direction.axial() * factor * KILONEWTON,
                        moment,
                        direction.moment() * factor * KILONEWTON_METRE),
                affected);
        return Judge.judgeRow(finding.requirement(), supposed.view(finding.scope()), forces, row)
                .status();
    }
}
