package org.clausecheck.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.check.Selection;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;

/** Times clausecheck, zen-engine and plain Java on one clause, warm, and insists that they agree. */
record Engines(Path home, Path work, LoadedPack pack) {
    private static final int RUNS = 60;
    private static final int ZEN_RUNS = 7;

    /** zen-engine works in decimals, and its roots are good to about seven digits. */
    private static final double ZEN_TOLERANCE = 1e-6;

    private record Timed<T>(double seconds, T result) {}

    void measure(Tables tables) throws IOException, InterruptedException {
        List<Wall> walls = Tower.USUAL.walls().toList();
        Problems problems = new Problems();
        Design design = pack.read(
                TreeReader.read(SourceText.read(Tower.USUAL.write(work.resolve("tower.json"))), problems),
                () -> "",
                problems);
        Timed<Report> own = timed(() -> pack.check(design, new Selection(List.of("6.2"), List.of(), Stage.DESIGN)));
        Timed<List<PlainLoops>> plain =
                timed(() -> walls.stream().map(PlainLoops::new).toList());
        Timed<Map<String, Double>> zen = zen(walls);

        Map<String, Double> plainUtilisations = new HashMap<>();
        Map<String, String> plainCombinations = new HashMap<>();
        for (int wall = 0; wall < walls.size(); wall++) {
            PlainLoops loops = plain.result().get(wall);
            for (int check = 0; check < PlainLoops.CHECKS.size(); check++) {
                String key = walls.get(wall).id() + " " + PlainLoops.CHECKS.get(check);
                if (loops.utilisation(check) >= 0) {
                    plainUtilisations.put(key, loops.utilisation(check));
                    plainCombinations.put(key, loops.combination(check));
                }
            }
        }
        List<Finding> decided = own.result().findings().stream()
                .filter(finding -> finding.status() != Status.NOT_APPLICABLE)
                .toList();
        requireSame("plain Java", decided, plainUtilisations, 1e-12);
        requireSame("zen-engine", decided, zen.result(), ZEN_TOLERANCE);
        decided.forEach(finding -> require(
                Objects.equals(finding.combination(), plainCombinations.get(keyOf(finding))),
                "plain Java has another governing combination for " + finding));

        long checks = plain.result().stream().mapToLong(PlainLoops::evaluations).sum();
        tables.figure(
                "Clause 6.2, warm: clausecheck",
                "%.0f ms, %.1f million checks a second",
                1e3 * own.seconds(),
                checks / 1e6 / own.seconds());
        tables.figure(
                "Clause 6.2, warm: zen-engine",
                "%,.0f ms, %.2f million checks a second",
                1e3 * zen.seconds(),
                checks / 1e6 / zen.seconds());
        tables.figure(
                "Clause 6.2, warm: plain Java",
                "%.1f ms, %.0f million checks a second; %.0f times clausecheck",
                1e3 * plain.seconds(),
                checks / 1e6 / plain.seconds(),
                own.seconds() / plain.seconds());
        tables.figure(
                "Clause 6.2: results compared",
                "%,d checks give %,d findings, %,d of them failures; all three agree",
                checks,
                decided.size(),
                decided.stream().filter(Finding::isViolation).count());
        tables.atLeast("Warm engine, speed over zen-engine's", 20, zen.seconds() / own.seconds());
    }

    private static void requireSame(
            String other, List<Finding> findings, Map<String, Double> utilisations, double tolerance) {
        // A national variant is a finding only where it fails and the standard's own check passes.
        Set<String> expected = utilisations.keySet().stream()
                .filter(key -> !key.endsWith(PlainLoops.NATIONAL)
                        || (requireNonNull(utilisations.get(key)) > 1
                                && requireNonNull(utilisations.get(key.replace(PlainLoops.NATIONAL, ""))) <= 1))
                .collect(Collectors.toCollection(TreeSet::new));
        for (Finding finding : findings) {
            require(expected.remove(keyOf(finding)), other + " has no " + finding);
            double utilisation = requireNonNull(utilisations.get(keyOf(finding)));
            Double own = finding.utilisation();
            require(
                    own != null
                            && Math.abs(own - utilisation) <= tolerance * utilisation
                            && finding.status() == (utilisation > 1 ? Status.FAIL : Status.PASS),
                    other + " gives " + utilisation + " and clausecheck " + own + " for " + finding);
        }
        require(expected.isEmpty(), "clausecheck lacks " + expected.size() + " findings of " + other);
    }

    private static String keyOf(Finding finding) {
        return finding.subject() + " " + finding.check();
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }

    private static <T> Timed<T> timed(Supplier<T> task) {
        double[] seconds = new double[RUNS];
        T result = task.get();
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            result = task.get();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        return new Timed<>(Arrays.stream(seconds).min().orElseThrow(), result);
    }

    private Timed<Map<String, Double>> zen(List<Wall> walls) throws IOException, InterruptedException {
        Path input = Files.writeString(
                work.resolve("zen.json"),
                walls.stream().map(Engines::forZen).collect(Collectors.joining(",\n", "[", "]")));
        Path output = work.resolve("zen.txt");
        new Execution(
                        List.of(
                                "node",
                                home.resolve("benchmarks/zen/check.js").toString(),
                                input.toString(),
                                String.valueOf(ZEN_RUNS)),
                        "",
                        output,
                        Set.of(0))
                .seconds();
        List<String> lines = Files.readAllLines(output);
        return new Timed<>(
                Arrays.stream(lines.get(0).split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .min()
                        .orElseThrow(),
                lines.stream()
                        .skip(1)
                        .collect(Collectors.toMap(
                                line -> line.substring(0, line.lastIndexOf(' ')),
                                line -> Double.valueOf(line.substring(line.lastIndexOf(' '))))));
    }

    /** In N and mm, and with the strengths looked up. */
    private static String forZen(Wall wall) {
        String forces = IntStream.range(0, Wall.FACTORED)
                .mapToObj(row -> "{\"seismic\":" + Wall.isSeismic(row) + ",\"N\":" + Math.round(wall.axial()[row] * 1e3)
                        + ",\"M\":" + Math.round(wall.moment()[row] * 1e6) + ",\"V\":"
                        + Math.round(wall.shear()[row] * 1e3) + "}")
                .collect(Collectors.joining(","));
        return """
                {"id": "%s", "b": %s, "h": %s, "t": %s, "height": %s, "f": %s, "fv": %s, "fy": %s, "Es": %s, "fc": %s, "Ec": %s,
                "forces": [%s]}""".formatted(
                        wall.id(),
                        wall.thickness(),
                        wall.length(),
                        wall.plate(),
                        Wall.HEIGHT,
                        Wall.STRENGTH,
                        Wall.SHEAR_STRENGTH,
                        Wall.YIELD_STRENGTH,
                        Wall.MODULUS,
                        wall.concrete().strength,
                        wall.concrete().modulus,
                        forces);
    }
}
