package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Combinations are judged a column at a time, with short cuts where a value is far from its limit. */
class ColumnsTest {
    @TempDir
    private Path rules;

    /** The tolerance is a relative 1e-9, which the second and fourth values are within. */
    @ParameterizedTest
    @CsvSource({
        "<=, PASS PASS PASS PASS FAIL",
        "<,  PASS FAIL FAIL FAIL FAIL",
        ">=, FAIL PASS PASS PASS PASS",
        ">,  FAIL FAIL FAIL FAIL PASS",
        "==, FAIL PASS PASS PASS FAIL",
        "!=, PASS FAIL FAIL FAIL PASS"
    })
    void aLimitIsAsSharpForAColumnAsForOneValue(String operator, String expected) {
        String members = Stream.of("99.9999998", "99.99999995", "100", "100.00000005", "100.0000002")
                .map(force ->
                        "- {id: 'B%s', type: bar, forces: [{id: C1, N: %1$s}, {id: C2, N: %1$s}]}\n".formatted(force))
                .collect(Collectors.joining());
        for (String formula : List.of("N %s 100 kN", "if N %s 100 kN then true else false")) {
            Report report = new ScratchPack(rules)
                    .rule(".eachCombination().shall(\"1\", \"" + formula.formatted(operator) + "\")")
                    .check("format: 1\nstandard: scratch\nmembers:\n" + members);
            assertThat(report.findings().stream()
                            .sorted(Comparator.comparingDouble(
                                    each -> Double.parseDouble(each.subject().substring(1))))
                            .map(each -> each.status().name()))
                    .containsExactly(expected.split(" "));
        }
    }

    @Test
    void aRequiredValueIsMissedAfterRowsThatHaveIt() {
        ScratchPack pack = new ScratchPack(rules).write("facts.drl", """
        declare Project extends Building
        end
        declare Load extends Forces
            N : Double @Input(unit = "kN") @NotNull
        end
        declare Bar extends Member
            forces : List<Load> @Input(zh = "力", en = "Forces")
        end
        """);
        String design =
                "format: 1\nstandard: scratch\nmembers: [{id: B, type: bar, forces: [{id: 1, N: 1}, {id: 2}, {id: 3, N: }]}]";
        assertThatThrownBy(() -> pack.check(design))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.problems())
                                .extracting(Problem::kind)
                                .containsExactly("required", "required"));
    }

    /** B1 has N = 10, 20 and -20 kN. */
    @Test
    void formulasThatDifferOnlyInBracketsOrSignsShareNothing() {
        Report report = new ScratchPack(rules).rule("""
                        .eachCombination()
                        .shall("1/a", "2*(N - (N - 5 kN)) <= 100 kN")
                        .shall("1/b", "2*(N - N - 5 kN + 25 kN) <= 100 kN")
                        .shall("1/c", "2*abs(N + 5 kN) <= 100 kN")
                        .shall("1/d", "2*(-(N + 5 kN)) <= 100 kN")
                        .shall("1/e", "2*(5 kN - N) <= 100 kN")""").check(ScratchPack.DESIGN);
        assertThat(report.findings().stream()
                        .filter(each -> each.subject().equals("B1"))
                        .map(each -> each.combination() + " " + each.utilisation()))
                .containsExactly("C1 0.1", "C1 0.4", "C2 0.5", "C10 0.3", "C10 0.5");
    }
}
