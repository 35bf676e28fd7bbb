package org.clausecheck.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Clause 6.2 for straight walls as plain Java: no units, notes, working or missing data. The practical limit. */
final class PlainLoops {
    static final String NATIONAL = "/GB55002";

    /** The checks, each but the last followed by its variant with the national code's seismic factor. */
    static final List<String> CHECKS = Stream.concat(
                    Stream.of("6.2.1-1", "6.2.1-2", "6.2.2-1", "6.2.2-2", "6.2.3", "6.2.10")
                            .flatMap(check -> Stream.of(check, check + NATIONAL)),
                    Stream.of("6.2.11"))
            .toList();

    private final double[] utilisations = new double[CHECKS.size()];
    private final int[] governing = new int[CHECKS.size()];
    private int evaluations;

    PlainLoops(Wall wall) {
        double b = wall.thickness();
        double h = wall.length();
        double t = wall.plate();
        double f = Wall.STRENGTH;
        double fc = wall.concrete().strength;
        double concrete = (b - 2 * t) * (h - 2 * t);
        double steel = b * h - concrete;
        double squash = f * steel + fc * concrete;
        double depth = (steel - 2 * b * t) / ((b - 2 * t) * fc / f + 4 * t);
        double resistance = 0.8 * (0.5 * steel * (h - 2 * t - depth) + b * t * (t + depth)) * f;
        double steelShare = 1 - fc * concrete / squash;
        double inPlane = slenderness(wall, b, h, squash / f);
        double bucklingIn = squash * stability(inPlane);
        double bucklingOut = squash * stability(slenderness(wall, h, b, squash / f));
        double euler = squash * Math.PI * Math.PI * Wall.MODULUS / (inPlane * inPlane * f) / 1.1;
        Arrays.fill(utilisations, -1);
        for (int row = 0; row < Wall.FACTORED; row++) {
            double axial = wall.axial()[row] * 1e3;
            double bending = Math.abs(wall.moment()[row]) * 1e6 / resistance;
            if (axial >= 0) {
                double amplified = bending / (1 - 0.8 * axial / euler);
                withNational(0, row, axial / squash + steelShare * bending);
                withNational(2, row, bending);
                withNational(4, row, axial / bucklingIn + steelShare * amplified);
                withNational(6, row, amplified);
                withNational(8, row, axial / bucklingOut + bending / 1.4);
            } else {
                withNational(10, row, -axial / (f * steel) + bending);
            }
            consider(12, row, 0.85, Math.abs(wall.shear()[row]) * 1e3 / (Wall.SHEAR_STRENGTH * t * h));
        }
    }

    /** Negative if no combination calls for the check. */
    double utilisation(int check) {
        return utilisations[check];
    }

    String combination(int check) {
        return Wall.combinationId(governing[check]);
    }

    /** How many times a requirement was evaluated for a combination. */
    int evaluations() {
        return evaluations;
    }

    private void withNational(int check, int row, double ratio) {
        consider(check, row, 0.8, ratio);
        consider(check + 1, row, 0.85, ratio);
    }

    private void consider(int check, int row, double seismicFactor, double ratio) {
        double utilisation = Wall.isSeismic(row) ? seismicFactor * ratio : ratio;
        evaluations++;
        if (utilisation > utilisations[check]) {
            utilisations[check] = utilisation;
            governing[check] = row;
        }
    }

    private static double slenderness(Wall wall, double width, double depth, double area) {
        double inner = depth - 2 * wall.plate();
        double concrete = (width - 2 * wall.plate()) * inner * inner * inner / 12;
        double steel = width * depth * depth * depth / 12 - concrete;
        return Wall.HEIGHT / Math.sqrt((steel + concrete * wall.concrete().modulus / Wall.MODULUS) / area);
    }

    private static double stability(double slenderness) {
        double normal = slenderness / Math.PI * Math.sqrt(Wall.YIELD_STRENGTH / Wall.MODULUS);
        double squared = normal * normal;
        double sum = 0.965 + 0.3 * normal + squared;
        return normal <= 0.215 ? 1 - 0.65 * squared : (sum - Math.sqrt(sum * sum - 4 * squared)) / (2 * squared);
    }
}
