package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each kind of fault, seeded in a small sound pack. */
class LintTest {
    private static final String RULES = "1-ties.drl";
    private static final String SLENDERNESS = "$tie : Tie()\nthen\n    sheet.on($tie)\n        .let(\"lambda";

    @TempDir
    Path rules;

    @BeforeEach
    void start() {
        TiesPack.writeTo(rules);
    }

    private void seed(String file, String old, String replacement) {
        Product.replace(rules.resolve("demo").resolve(file), old, replacement);
    }

    private List<String> faults() {
        List<Problem> faults = RuleFolder.at(rules).lint("demo");
        assertThat(faults.toString()).doesNotContain("Exception", "java.", "org.drools");
        return faults.stream()
                .map(fault -> fault.kind() + " " + Path.of(fault.place().file()).getFileName() + ":"
                        + fault.place().line() + ":" + fault.place().column())
                .toList();
    }

    static Stream<Arguments> seededFaults() {
        return Stream.of(
                arguments(RULES, "abs(N)/A <= f", "abs(N)/b <= f", "units 1-ties.drl:13:35"),
                arguments(RULES, "A = b*t", "A = b*t + 4", "units 1-ties.drl:9:23"),
                arguments(RULES, "A = b*t", "A = b*tt", "unknown-symbol 1-ties.drl:9:21"),
                arguments(RULES, "A = b*t", "A = b*t*A/A", "circular-symbol 1-ties.drl:9:23"),
                arguments(RULES, "A = b*t", "A = b*(t", "syntax 1-ties.drl:9:23"),
                arguments(
                        RULES,
                        ".let(\"lambda =",
                        ".let(\"A = b^2\").let(\"lambda =",
                        "doubly-defined 1-ties.drl:22:10"),
                arguments(
                        RULES,
                        ".let(\"A = b*t\")",
                        ".let(\"A = b*t\").let(\"spare = b\")",
                        "unused-symbol 1-ties.drl:9:25"),
                arguments(RULES, "lambda = l*", "lambda = 900 mm*", "unread-input facts.drl:16:5"),
                arguments(
                        RULES, "$tie : Tie()", "$tie : Tie(loading == \"static\")", "optional-in-when 1-ties.drl:6:16"),
                arguments(RULES, "sqrt(12)/t", "sqrt(12)/(t - 1 mm)", "unguarded-division 1-ties.drl:22:34"),
                arguments(RULES, ".eachCombination()", "", "combination 1-ties.drl:12:10"),
                arguments(
                        RULES,
                        "lambda <= table",
                        "loading == 'statik' or lambda <= table",
                        "unknown-choice 1-ties.drl:23:35"),
                arguments(RULES, "@readings(\"E1\")", "@readings(\"E2\")", "unknown-reading 1-ties.drl:3:1"),
                arguments(RULES, "@zh(\"拉杆长细比\") ", "", "missing-text 1-ties.drl:23:10"),
                arguments("symbols.csv", "Area of the section", "", "missing-text 1-ties.drl:9:10"),
                arguments("facts.drl", " @DecimalMax(\"2000\")", "", "missing-bounds facts.drl:13:5"),
                arguments("clauses.csv", "1.0.3,manual", "1.0.3,checked", "handling clauses.csv:4:1"),
                arguments("clauses.csv", "1.0.2,checked", "1.0.2,informative", "handling clauses.csv:3:1"),
                arguments(
                        "1-ties.examples.yaml",
                        "1.0.2: fail 1.2471",
                        "lambda: 311.77",
                        "missing-example 1-ties.drl:23:10"),
                arguments("table-1.0.2.csv", "dynamic,250", "", "table-gap table-1.0.2.csv:1:1"),
                arguments("table-1.0.2.csv", "dynamic,250", "*,250", "table-overlap table-1.0.2.csv:3:1"),
                arguments("table-1.0.2.csv", "250", "Jan-70", "excel-date table-1.0.2.csv:3:2"),
                arguments("table-1.0.2.csv", "250", "1970/1/1", "excel-date table-1.0.2.csv:3:2"),
                arguments("table-1.0.2.csv", "250", "1月30日", "excel-date table-1.0.2.csv:3:2"));
    }

    @Test
    void findsNothingBeforeAFaultIsSeeded() {
        assertThat(faults()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seededFaults")
    void finds(String file, String old, String replacement, String expected) {
        seed(file, old, replacement);
        assertThat(faults()).contains(expected);
    }

    @Test
    void findsAGapBetweenBandsAndAHoleInAGrid() {
        Product.write(rules.resolve("demo/table-bands.csv"), "band H [m],x\n<=24,1\n>=25 <=80,2\n");
        Product.write(rules.resolve("demo/table-grid.csv"), "linear a,linear b,x\n1,1,0\n1,2,0\n2,1,0\n");
        assertThat(faults()).contains("table-gap table-bands.csv:3:1", "table-gap table-grid.csv:4:1");
    }

    @Test
    void findsAChoiceForWhichASymbolHasNoDefinition() {
        seed("facts.drl", "\"Kind of load\")", "\"Kind of load\") @NotNull");
        seed(RULES, "$tie : Tie()", "$tie : Tie(loading == \"static\")");
        seed(RULES, "lambda = l*sqrt(12)/t", "lambda = l*sqrt(12)*b/A");
        assertThat(RuleFolder.at(rules).lint("demo"))
                .anyMatch(fault -> fault.message().en().contains("Where loading = dynamic, A has no definition"));
    }

    static Stream<Arguments> forbidden() {
        return Stream.of(
                arguments(SLENDERNESS, SLENDERNESS.replace("then\n", "then\n    System.exit(7);\n")),
                arguments(".let(\"A = b*t\")", ".let(String.valueOf(System.nanoTime()))"),
                arguments(".let(\"A = b*t\")", ".getClass()"),
                arguments("$tie : Tie()", "$tie : Tie()\n    eval(System.gc() == null)"),
                arguments("$tie : Tie()", "$tie : Tie(id.length() == 2)"),
                arguments("$tie : Tie()", "$tie : Tie(this.class.classLoader == id)"),
                arguments("$tie : Tie()", "$tie : Tie()\n    $file : java.io.File() from new java.io.File(\"x\")"),
                arguments("rule \"1.0.1", "import java.io.File;\nrule \"1.0.1"),
                arguments("rule \"1.0.1", "function int one() { return 1; }\nrule \"1.0.1"),
                arguments("@readings(\"E1\")", "@readings(\"E1\") salience 10"));
    }

    @ParameterizedTest
    @MethodSource("forbidden")
    void anythingBeyondSheetCallsRefusesThePackAtLoad(String old, String replacement) {
        seed(RULES, old, replacement);
        assertThat(faults()).anyMatch(fault -> fault.startsWith("forbidden 1-ties.drl:"));
        assertThatThrownBy(() -> ClauseCheck.withRules(rules).check(rules.resolve("demo/design.yaml")))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.problems())
                                .anyMatch(fault -> fault.place().toString().matches(".*1-ties.drl:\\d+.*")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rule \"1.0.2|rul \"1.0.2",
                "    $building : Building()|    $building : Building(",
                "@en(\"Ends of ties\")|@en(\"Ends of ties)"
            })
    void brokenDrlIsRefusedWithItsLine(String old, String replacement) {
        seed(RULES, old, replacement);
        assertThat(faults()).anyMatch(fault -> fault.matches("syntax 1-ties.drl:[1-3]\\d:.*"));
    }
}
