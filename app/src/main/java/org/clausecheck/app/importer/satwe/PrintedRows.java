package org.clausecheck.app.importer.satwe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.clausecheck.app.importer.model.Forces;
import org.clausecheck.app.importer.model.Situations;

/** Makes rows of forces of the lines that {@code wpj} prints for a pier, each of which has only some of the forces. */
final class PrintedRows {
    /** The printed factors have two decimals, so 0.924 is 0.92. */
    private static final double AGREEMENT = 0.02;

    private final List<PrintedForces> lines;
    private final Combinations combinations;
    private final Situations situations;
    private int count;

    PrintedRows(List<PrintedForces> lines, Combinations combinations, Situations situations) {
        this.lines = lines;
        this.combinations = combinations;
        this.situations = situations;
    }

    /** Whether some section, in some variant of the line's combination, has its moments and axial force. */
    static boolean agrees(PrintedForces line, List<Forces> combined) {
        List<Forces> variants = variantsOf(line, combined);
        BiPredicate<Double, ToDoubleFunction<Forces>> matched = (value, of) -> value.isNaN()
                || variants.stream()
                        .anyMatch(forces -> Math.abs(Math.abs(of.applyAsDouble(forces)) - Math.abs(value))
                                <= AGREEMENT * greatest(combined, of) + 0.5);
        // A printed seismic shear has the amplification of a concrete wall in it.
        return !variants.isEmpty()
                && matched.test(line.inPlane(), Forces::inPlane)
                && matched.test(line.outOfPlane(), Forces::outOfPlane)
                && matched.test(line.axial(), Forces::axial)
                && (!variants.get(0).situation().equals("persistent") || matched.test(line.shear(), Forces::shear));
    }

    /** Whether its axial force or a moment lies beyond all of some rows. */
    static boolean exceeds(PrintedForces line, List<Forces> rows) {
        DoubleSummaryStatistics axials =
                rows.stream().mapToDouble(Forces::axial).summaryStatistics();
        return line.axial() > axials.getMax()
                || line.axial() < axials.getMin()
                || Math.abs(line.inPlane()) > greatest(rows, Forces::inPlane)
                || Math.abs(line.outOfPlane()) > greatest(rows, Forces::outOfPlane);
    }

    /** A force that the line lacks is the worst that is printed; a lacking axial force, the greatest and the least. */
    List<Forces> atWorst(PrintedForces line) {
        DoubleSummaryStatistics printed = lines.stream()
                .mapToDouble(PrintedForces::axial)
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] axials = !Double.isNaN(line.axial()) || printed.getCount() == 0
                ? new double[] {line.axial()}
                : DoubleStream.of(printed.getMax(), printed.getMin()).distinct().toArray();
        Optional<String> situation = line.kind() == PrintedForces.Kind.PERMANENT
                ? Optional.of("persistent")
                : combinations.situationOf(line.combination());
        List<Forces> rows = new ArrayList<>();
        for (double axial : axials) {
            Forces row = new Forces(
                    nextId(line),
                    situation.orElse(""),
                    axial,
                    worst(line, PrintedForces::inPlane),
                    worst(line, PrintedForces::outOfPlane),
                    worst(line, PrintedForces::shear),
                    line.source());
            rows.addAll(situation.isPresent() ? List.of(row) : situations.of(line.combination(), row));
        }
        return rows;
    }

    /** For a line that agrees: the combined row that is nearest to it, with the printed axial force and moments. */
    Forces overNearest(PrintedForces line, List<Forces> combined) {
        Forces nearest = Collections.min(
                variantsOf(line, combined),
                Comparator.comparingDouble(row -> DoubleStream.of(
                                line.axial() - row.axial(),
                                Math.abs(line.inPlane()) - Math.abs(row.inPlane()),
                                Math.abs(line.outOfPlane()) - Math.abs(row.outOfPlane()))
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .sum()));
        return new Forces(
                nextId(line),
                nearest.situation(),
                Double.isNaN(line.axial()) ? nearest.axial() : line.axial(),
                Double.isNaN(line.inPlane()) ? nearest.inPlane() : Math.copySign(line.inPlane(), nearest.inPlane()),
                Double.isNaN(line.outOfPlane())
                        ? nearest.outOfPlane()
                        : Math.copySign(line.outOfPlane(), nearest.outOfPlane()),
                nearest.shear(),
                line.source());
    }

    private String nextId(PrintedForces line) {
        return (line.combination().isEmpty() ? "" : line.combination() + "/") + "printed-" + ++count;
    }

    private double worst(PrintedForces line, ToDoubleFunction<PrintedForces> force) {
        return Double.isNaN(force.applyAsDouble(line))
                ? lines.stream()
                        .map(force::applyAsDouble)
                        .filter(Double::isFinite)
                        .max(Comparator.comparingDouble(Math::abs))
                        .orElse(Double.NaN)
                : force.applyAsDouble(line);
    }

    private static List<Forces> variantsOf(PrintedForces line, List<Forces> combined) {
        return combined.stream()
                .filter(forces -> forces.id().startsWith(line.combination() + "/")
                        || forces.id().startsWith(line.combination() + ":"))
                .toList();
    }

    private static double greatest(List<Forces> rows, ToDoubleFunction<Forces> force) {
        return rows.stream()
                .mapToDouble(force)
                .map(Math::abs)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
