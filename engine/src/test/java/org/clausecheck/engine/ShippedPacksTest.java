package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.authoring.Mutation;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.example.ExampleRunner;
import org.clausecheck.engine.internal.lint.Lint;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Csv;
import org.clausecheck.io.Problems;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every pack under rules/ must meet. A new pack needs no new test. */
class ShippedPacksTest {
    private static final String STANDARDS = "org.clausecheck.testing.Product#standards";

    @TestFactory
    Stream<DynamicTest> examples() {
        return Product.standards().stream()
                .flatMap(standard -> ShippedPacks.examples(standard).stream()
                        .map(example -> dynamicTest(
                                standard + " " + example.name(),
                                () -> assertThat(ExampleRunner.run(example, ShippedPacks.LIBRARY.load(standard)))
                                        .as("%s", example.place())
                                        .isEmpty())));
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void lintFindsNothing(String standard) {
        assertThat(Lint.of(ShippedPacks.LIBRARY, standard))
                .extracting(problem -> problem.in(Language.EN))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void examplesNoticeNineMutationsInTen(String standard) {
        Mutation.Result result = RuleFolder.shipped().mutate(standard, List.of());
        assertThat(result.tried()).isPositive();
        assertThat(result.share()).isGreaterThanOrEqualTo(0.9);
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void complyingFixturesAreDecidedAndHaveNoViolation(String standard) {
        assertThat(Product.fixtures(standard, "complying")).isNotEmpty().allSatisfy(fixture -> {
            Report report = Product.check(Product.tree(fixture));
            Set<String> absent = report.clauses().stream()
                    .filter(clause -> clause.handling() == Handling.ABSENT)
                    .map(ClauseResult::clause)
                    .collect(Collectors.toSet());
            List<Finding> undecided = report.findings().stream()
                    .filter(finding -> finding.status().isUndecided())
                    .toList();
            assertThat(report.findings()).noneMatch(Finding::isViolation);
            // Only a part of the standard that is not in the text at hand may stay open.
            assertThat(undecided).allMatch(finding -> absent.contains(finding.clause()));
            boolean pending = report.clauses().stream().anyMatch(clause -> clause.status() == Status.PENDING);
            assertThat(report.verdict())
                    .isEqualTo(undecided.isEmpty() && !pending ? Verdict.NO_VIOLATIONS : Verdict.INCOMPLETE);
        });
    }

    @TestFactory
    Stream<DynamicTest> plantedFaults() {
        return Product.standards().stream()
                .flatMap(standard -> Product.fixtures(standard, "faulty").stream()
                        .flatMap(fixture -> {
                            Path list = Product.HOME
                                    .resolve("engine/src/test/resources/planted")
                                    .resolve(standard)
                                    .resolve(fixture.getFileName().toString().replace(".yaml", ".csv"));
                            List<Csv.Row> planted =
                                    Csv.read(SourceText.read(list)).rows();
                            List<String> found = ClauseCheck.withRules(Product.RULES).check(fixture).findings().stream()
                                    .filter(Finding::isViolation)
                                    .map(Finding::id)
                                    .toList();
                            Function<Csv.Row, String> id = row -> row.cell(0) + "#" + row.cell(1);
                            return Stream.concat(
                                    planted.stream()
                                            .map(row -> dynamicTest(
                                                    standard + " " + id.apply(row) + ": " + row.cell(2),
                                                    () -> assertThat(found).contains(id.apply(row)))),
                                    Stream.of(dynamicTest(
                                            fixture + " has no other violation",
                                            () -> assertThat(found)
                                                    .isNotEmpty()
                                                    .isSubsetOf(planted.stream()
                                                            .map(id)
                                                            .toList()))));
                        }));
    }

    @ParameterizedTest
    @MethodSource(STANDARDS)
    void fixturesUseEveryKindOfMemberAndConnection(String standard) {
        LoadedPack pack = ShippedPacks.LIBRARY.load(standard);
        Set<FactType> used = Product.fixtures(standard, "").stream()
                .flatMap(fixture -> pack.read(Product.tree(fixture), () -> "", new Problems()).subjects().stream())
                .map(Subject::type)
                .collect(Collectors.toSet());
        Schema schema = pack.pack().schema();
        assertThat(used)
                .containsAll(schema.concrete(schema.base(Family.MEMBER)))
                .containsAll(schema.concrete(schema.base(Family.CONNECTION)));
    }
}
