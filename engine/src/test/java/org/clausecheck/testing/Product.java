package org.clausecheck.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.io.TreeReader;

/** The checkout under test: its shipped packs, loaded once, and its fixtures. The app's tests use this package too. */
public final class Product {
    public static final Path HOME = Path.of(System.getProperty("clausecheck.home"));
    public static final Path RULES = HOME.resolve("rules");
    public static final ClauseCheck CHECKER = ClauseCheck.withShippedRules();

    /** The design of the contract: one straight wall, whose second combination fails 6.2.3. */
    public static final String ONE_WALL = """
            format: 1
            name: 一号楼
            standard: tube-bundle-wall
            building: {system: wall, height: 87 m, intensity: 7(0.10g), category: C, safetyClass: 2, forcesAmplified: true}
            storeys:
              - {id: 1, height: 2900 mm}
            members:
              - id: W1
                type: wall
                storey: 1
                shape: straight
                thickness: 150 mm
                length: 1800 mm
                plateThickness: 4 mm
                steel: Q345
                forming: cold-formed
                concrete: C40
                gravityAxialForce: 3500 kN
                forces:
                  - {id: C1, situation: persistent, N: 5200 kN, Mx: 1500 kN*m, V: 600 kN}
                  - {id: C2, situation: seismic, N: 7000 kN, Mx: 1900 kN*m, V: 900 kN}
            """;

    /** The same with a lighter first combination, so that the second alone fails. */
    public static final String ONE_FAILING = ONE_WALL.replace("N: 5200 kN, Mx: 1500", "N: 2000 kN, Mx: 500");

    private Product() {}

    public static List<String> standards() {
        return CHECKER.standards();
    }

    public static List<Path> fixtures(String standard, String kind) {
        return files(HOME.resolve("fixtures").resolve(standard)).stream()
                .filter(file -> file.toString().endsWith(kind + ".yaml"))
                .toList();
    }

    public static Stream<Path> faultyFixtures() {
        return standards().stream().flatMap(standard -> fixtures(standard, "faulty").stream());
    }

    /** Copies the files of one folder into another, and gives that. */
    public static Path copy(Path from, Path to) {
        files(from)
                .forEach(file -> write(
                        to.resolve(from.relativize(file)), SourceText.read(file).text()));
        return to;
    }

    public static List<Path> files(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static Tree.Mapping tree(Path file) {
        return TreeReader.read(SourceText.read(file), new Problems());
    }

    /** At the construction stage, so that every clause takes part. */
    public static Report check(Tree.Mapping design) {
        return check(design, List.of());
    }

    /** {@code only} is empty for the whole standard. */
    public static Report check(Tree.Mapping design, List<String> only) {
        return CHECKER.examine(
                document(design),
                CheckOptions.DEFAULT.withStage(Stage.CONSTRUCTION).withOnly(only));
    }

    public static Report check(String yaml) {
        return CHECKER.check("design.yaml", yaml.getBytes(StandardCharsets.UTF_8), CheckOptions.DEFAULT);
    }

    /** With no hash, which is slow to make of a tree. */
    public static DesignDocument document(Tree.Mapping design) {
        return new DesignDocument(design, () -> "", List.of(), List.of(), problem -> false);
    }

    public static Finding finding(Report report, String id) {
        return report.findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** All that a finding says, with the working of a failure. */
    public static List<String> digest(Report report) {
        return report.findings().stream()
                .map(finding -> Arrays.asList(
                                finding.id(),
                                finding.status(),
                                finding.combination(),
                                finding.utilisation(),
                                finding.message(),
                                finding.readings(),
                                finding.assumptions(),
                                finding.status() == Status.FAIL ? finding.working() : "")
                        .toString())
                .toList();
    }

    public static Path write(Path file, String text) {
        try {
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static void replace(Path file, String old, String replacement) {
        String text = SourceText.read(file).text();
        assertThat(text).contains(old);
        write(file, text.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement)));
    }
}
