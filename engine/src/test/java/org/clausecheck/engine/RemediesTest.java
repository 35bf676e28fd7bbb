package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.check.Selection;
import org.clausecheck.engine.internal.design.Design;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.result.Interaction;
import org.clausecheck.engine.result.Remedy;
import org.clausecheck.io.Problems;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Remedies and curves are found by supposing other values. Here each is tried by really changing the design and checking it afresh. */
class RemediesTest {
    private static final int TRIED = 6;

    /** A pack that lists no stock sizes proposes no remedy. */
    static Stream<Path> fixturesOfPacksWithStock() {
        return Product.standards().stream()
                .filter(standard -> Files.exists(Product.RULES.resolve(standard).resolve("stock.csv")))
                .flatMap(standard -> Product.fixtures(standard, "faulty").stream());
    }

    @ParameterizedTest
    @MethodSource("fixturesOfPacksWithStock")
    void aRemedyCuresItsViolationAndBreaksNothingOnTheMember(Path fixture) {
        LoadedPack pack =
                ShippedPacks.LIBRARY.load(fixture.getParent().getFileName().toString());
        Report before = Product.CHECKER.check(fixture);
        Set<String> unmet = unmet(before);
        List<Map.Entry<String, Remedy>> remedies = new ArrayList<>();
        new TreeMap<>(remediesOfTheWorst(before))
                .forEach((id, found) -> found.forEach(remedy -> remedies.add(Map.entry(id, remedy))));
        Collections.shuffle(remedies, new Random(1));
        assertThat(remedies).isNotEmpty();

        for (Map.Entry<String, Remedy> tried : remedies.subList(
                0, Math.min(Boolean.getBoolean("thorough") ? Integer.MAX_VALUE : TRIED, remedies.size()))) {
            Remedy remedy = tried.getValue();
            Design design = pack.read(Product.tree(fixture), () -> "", new Problems());
            // A straight wall and its one limb share an id.
            Subject subject = design.subjects().stream()
                    .filter(each -> each.id().equals(remedy.subject())
                            && each.type().positionOf(remedy.input().key()) >= 0)
                    .findFirst()
                    .orElseThrow();
            Field field = subject.type().field(remedy.input().key()).orElseThrow();
            subject.setInput(
                    subject.type().positionOf(field.key()),
                    field.isNumeric()
                            ? field.unit().toBase(new BigDecimal(remedy.to()))
                            : (double) Keys.code(remedy.to()));
            Report after = pack.check(design, new Selection(List.of(), List.of(), Stage.DESIGN));

            assertThat(unmet(after)).as("%s", tried).doesNotContain(tried.getKey());
            // A national code has a finding only where it is not met.
            if (Product.finding(before, tried.getKey()).nationalCode() == null) {
                assertThat(Product.finding(after, tried.getKey()).utilisation())
                        .as("%s", tried)
                        .isEqualTo(remedy.utilisation());
            }
            assertThat(unmet(after))
                    .filteredOn(id -> id.matches(Pattern.quote(remedy.subject().split("/")[0]) + "[/#].*"))
                    .as("%s", tried)
                    .isSubsetOf(unmet);
        }
    }

    /** Of each check, those of the violation with the highest utilisation. */
    private static Map<String, List<Remedy>> remediesOfTheWorst(Report report) {
        Map<String, Finding> worst = report.findings().stream()
                .filter(Finding::isViolation)
                .collect(Collectors.toMap(
                        finding -> finding.citedClause() + " " + finding.citedCheck(),
                        finding -> finding,
                        BinaryOperator.maxBy(Comparator.comparing(
                                Finding::utilisation, Comparator.nullsFirst(Comparator.naturalOrder()))),
                        TreeMap::new));
        return ((CheckResult) report).remedies(List.copyOf(worst.values()));
    }

    private static Set<String> unmet(Report report) {
        return report.findings().stream()
                .filter(finding ->
                        finding.status() == Status.FAIL || finding.status().isUndecided())
                .map(Finding::id)
                .collect(Collectors.toSet());
    }

    @Test
    void aRemedyIsTheNearestStepThatIsEnoughAlsoInANarrowedCheck() {
        Report report = Product.CHECKER.check(
                "d.yaml",
                Product.ONE_WALL.getBytes(StandardCharsets.UTF_8),
                CheckOptions.DEFAULT.withOnly(List.of("6.2.3")));
        List<Remedy> remedies = remediesOfTheWorst(report).get("W1#6.2.3");

        int enough = IntStream.of(5, 6, 8, 10)
                .filter(plate -> Product.finding(
                                        Product.check(Product.ONE_WALL.replace(
                                                "plateThickness: 4", "plateThickness: " + plate)),
                                        "W1#6.2.3")
                                .status()
                        == Status.PASS)
                .min()
                .orElseThrow();
        assertThat(remedies)
                .filteredOn(remedy -> remedy.input().key().equals("plateThickness"))
                .map(Remedy::to)
                .containsExactly(String.valueOf(enough));
    }

    @Test
    void meetingTheStandardWhileBreakingANationalCodeIsNoRemedy() {
        Report report =
                Product.check(Product.tree(Product.HOME.resolve("fixtures/steel-plate-wall/composite-faulty.yaml")));
        assertThat(((CheckResult) report)
                        .remedies(List.of(Product.finding(report, "W1@6#7.2.4")))
                        .get("W1@6#7.2.4"))
                .noneMatch(remedy -> remedy.to().equals("C70"));
    }

    @Test
    void forcesOnTheCurveUseTheWholeResistance() {
        Report report = Product.check(Product.ONE_FAILING);
        Interaction interaction = ((CheckResult) report)
                .interaction(Product.finding(report, "W1#6.2.3"))
                .orElseThrow();
        List<Interaction.Point> seismic = interaction.curves().get(1).pieces().get(0);

        assertThat(interaction.loads()).map(Interaction.Load::met).containsExactly(true, false);
        for (Interaction.Point point : List.of(seismic.get(seismic.size() / 4), seismic.get(seismic.size() * 2 / 3))) {
            String onCurve = Product.ONE_FAILING.replace(
                    "N: 7000 kN, Mx: 1900", "N: " + point.axial() + " kN, Mx: " + point.moment());
            assertThat(Product.finding(Product.check(onCurve), "W1#6.2.3").utilisation())
                    .isCloseTo(1, within(1e-3));
        }
    }
}
