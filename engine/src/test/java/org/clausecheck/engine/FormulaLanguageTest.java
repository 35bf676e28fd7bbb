package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaLanguageTest {
    private ScratchPack pack;

    @BeforeEach
    void start(@TempDir Path folder) {
        pack = new ScratchPack(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a + b*2 == 110 mm",
                "-2^2 == -4",
                "2^3^2 == 512",
                "a - b - a == -40 mm",
                "sqrt(a^2 + b^2) == 0.05 m",
                "(a^3)^(1/3) == a",
                "1 kN*m == 1000 kN*mm",
                "4 mm*a == 120 mm2",
                "1 MPa == 1 N/mm2",
                "2 h == 120 min",
                "25 % == 1/4",
                "1 kg*10 m/s2 == 10 N",
                "sin(30 deg) == 0.5",
                "ln(exp(2)) == 2",
                "tanh(0.5) == (exp(1) - 1)/(exp(1) + 1)",
                "ceil(0.1*3*10) == 3",
                "floor(2.9) == 2",
                "clamp(a, 35 mm, 50 mm) == 35 mm",
                "(if a > b then a else b) == b",
                "10 mm < a < b",
                "size > 'small' and size in ('medium', 'large')",
                "next.a == 5 mm",
                "next != this",
                "sum(p.t for p in plates if p.t > 4 mm) == 16 mm",
                "count(plates) == 3",
                "count(Bar) == 2",
                "first(p for p in plates if p.t > 5 mm).position == 2",
                "sum(i^2 for i in range(1, 3)) == 14",
                "min(N for c in forces) == -20 kN",
                "given(a) and not given(absent)",
                "absent > 0 or a > 0",
                "not (absent > 0 and a < 0)",
                "with(a = b).a == 40 mm"
            })
    void holds(String formula) {
        assertThat(pack.require(formula).status()).isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "a <= 30 mm*(1 - 1e-10)|PASS",
                "a <= 30 mm*(1 - 1e-8)|FAIL",
                "a < 30 mm*(1 + 1e-10)|FAIL",
                "a <= 0|FAIL",
                "a/(b - b) <= 1|OUTSIDE_SCOPE",
                "(a - a)/(b - b) <= 1|OUTSIDE_SCOPE",
                "sqrt(a - b) <= sqrt(a)|OUTSIDE_SCOPE",
                "a/positive(a - b) <= 1|OUTSIDE_SCOPE",
                "a/positive(a - b, fail('甲', 'past the pole')) <= 1|FAIL",
                "max(p.t for p in plates if p.t > a) <= a|OUTSIDE_SCOPE",
                "(absent/a)^0 <= 1|NEEDS_DATA",
                "0*absent <= a|NEEDS_DATA",
                "max(absent, a) >= a|NEEDS_DATA",
                "if absent > 0 then true else true|NEEDS_DATA",
                "absent > 0 or a < 0|NEEDS_DATA",
                "absent > 0 or fail('甲', 'no')|NEEDS_DATA",
                "all(p.t > absent for p in plates)|NEEDS_DATA",
                "count(p for p in plates if p.t > absent) == 0|NEEDS_DATA",
                "next.next.a > 0|NEEDS_DATA",
                "all(p.t > 0 for p in next.plates)|NEEDS_DATA",
                "a not in (absent, b)|NEEDS_DATA"
            })
    void neverPassesWithoutAValue(String formula, Status expected) {
        assertThat(pack.require(formula).status()).isEqualTo(expected);
    }

    @Test
    void namesEveryMissingInputAtOnce() {
        assertThat(pack.require("absent + other <= a").missing())
                .extracting(Named::key)
                .containsExactly("bar.absent", "bar.other");
    }

    @Test
    void aZeroCapacityFailsWithNoUtilisation() {
        assertThat(pack.require("a <= b - b").utilisation()).isNull();
    }

    @Test
    void aReplacedSymbolRunsThroughTheWholeChainAndNests() {
        Finding finding = pack.judge("""
                .let("c = a + b").let("d = 2*c").let("wide = with(b = 10*b)").let("e = wide.d")
                .shall("1", "d == 140 mm and e == 860 mm and with(a = 0).e == 800 mm and with(b = a).e == 660 mm")""");
        assertThat(finding.status()).isEqualTo(Status.PASS);
    }

    @Test
    void aRootIsFoundForEachCombination() {
        Finding finding = pack.judge("""
                .let("R = 4 MPa*x^2").let("x = solve(R == abs(N), 0 mm, 1 m)")
                .eachCombination().where("N > 0").shall("1", "x <= 100 mm")""");
        assertThat(finding.combination()).isEqualTo("C2");
        assertThat(finding.utilisation()).isCloseTo(Math.sqrt(5000) / 100, within(1e-10));
        assertThat(finding.working().steps()).extracting(Step::symbol).containsExactly("R", "x", "1");
    }

    @Test
    void anEquationWithNoRootInRangeIsOutsideTheStandard() {
        assertThat(pack.judge(".let(\"x = solve(x == 2*b, 0 mm, a)\").shall(\"1\", \"x > 0\")")
                        .status())
                .isEqualTo(Status.OUTSIDE_SCOPE);
    }

    @Test
    void combinationsAreNotMixedAndTiesGoById() {
        Finding finding = pack.judge(".eachCombination().shall(\"1\", \"abs(N) <= 40 kN\")");
        assertThat(finding.combination()).isEqualTo("C2");
        assertThat(pack.judge(".eachCombination().shall(\"1\", \"N + next.N <= 200 kN\")")
                        .utilisation())
                .isEqualTo(0.55);
    }

    @Test
    void aFailingCombinationOutranksOneThatLacksData() {
        Finding finding = pack.judge(".eachCombination().shall(\"1\", \"if N < 0 then false else absent > 0\")");
        assertThat(finding.status()).isEqualTo(Status.FAIL);
        assertThat(finding.combination()).isEqualTo("C10");
    }

    @Test
    void aLoopOverCombinationsDoesNotDisturbTheCurrentOne() {
        Finding finding = pack.judge(
                ".let(\"twice = 2*N\").let(\"top = max(twice for c in forces)\").eachCombination().shall(\"1\", \"twice + top - twice >= twice + 0.5*top\")");
        assertThat(finding.combination()).isEqualTo("C2");
        assertThat(finding.utilisation()).isEqualTo(1.5);
    }

    @Test
    void aPrintedInequalityHasTheDigitsToBeTrue() {
        assertThat(pack.require("a*1.0000004/a <= 1").message().en()).endsWith("(1.0000004 > 1)");
    }

    @ParameterizedTest
    @CsvSource({"15, PASS, 0.25", "20, PASS, 0.5", "20.1, OUTSIDE_SCOPE,", "9.9, OUTSIDE_SCOPE,"})
    void aTableInterpolatesAndNeverExtrapolates(String key, Status status, Double utilisation) {
        pack.write("table-1.csv", "key size,linear x [mm],y\nsmall|medium,10,0\nsmall|medium,20,0.5\n");
        Finding finding = pack.require("table('1', 'y', size, " + key + " mm) <= 1");
        assertThat(finding.status()).isEqualTo(status);
        assertThat(finding.utilisation()).isEqualTo(utilisation);
    }

    @Test
    void aViolationIsAFactThatOtherRulesCanMatch() {
        pack.write("more.drl", """
                rule "2 follow-up"
                when
                    $bar : Bar()
                    exists Violation(subject == $bar.id, check == "1/a")
                then
                    sheet.on($bar).must("2", "b >= 50 mm");
                end
                """);
        Report report = pack.rule(".shall(\"1/a\", \"a <= 10 mm\")").check(ScratchPack.DESIGN);
        assertThat(report.findings())
                .filteredOn(Finding::isViolation)
                .extracting(Finding::id)
                .containsExactly("B1#1/a", "B1#2");
    }

    @Test
    void whenNothingWasCheckedTheVerdictIsIncomplete() {
        Report report = pack.rule(".shall(\"1\", \"a > 0\")").check("format: 1\nstandard: scratch\n");
        assertThat(report.verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(report.clauses().get(0).status()).isEqualTo(Status.NOT_DESCRIBED);
    }

    @Test
    void aPendingClauseMakesTheCheckIncomplete() {
        pack.rule(".shall(\"1\", \"a > 0\")");
        assertThat(pack.check(ScratchPack.DESIGN).verdict()).isEqualTo(Verdict.NO_VIOLATIONS);
        pack.write("clauses.csv", "clause,handling,zh,en\n1,checked,一,one\n2,pending,二,two\n");
        assertThat(pack.check(ScratchPack.DESIGN).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void twoDefinitionsAreABrokenPackAndNoViolation() {
        assertThatThrownBy(() -> pack.judge(".let(\"c = a\").let(\"c = b\").shall(\"1\", \"c > 0\")"))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("two definitions");
    }
}
