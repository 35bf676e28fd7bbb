package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.engine.input.Field;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bean Validation judges a design's inputs by the constraints in a pack's declarations. */
class ConstraintsTest {
    private static final String FACTS = """
            declare Project extends Building
            end
            declare Load extends Forces
                N     : Double @Input(unit = "kN") @Positive
                V     : Double @Input(unit = "kN") @Digits(integer = 3, fraction = 1)
                final : Boolean @AssertTrue
            end
            declare Plate extends Part
                t : Double @Input(unit = "mm")
            end
            declare Bar extends Member
                a       : Double @Input(unit = "mm", zh = "长", en = "Length") @Positive @DecimalMin("-5") @DecimalMax("100")
                open    : Double @DecimalMin(value = "0.5", inclusive = false) @DecimalMax(value = "1", inclusive = false)
                closed  : Double @Input(unit = "m") @DecimalMin("1") @DecimalMax("3")
                bolts   : Integer @Min(2) @Max(8)
                offset  : Double @Min(-3) @NegativeOrZero
                gap     : Double @PositiveOrZero
                suction : Double @Negative
                pitch   : Double @Input(unit = "m") @Digits(integer = 2, fraction = 1)
                welded  : Boolean @AssertTrue
                cracked : Boolean @AssertFalse
                sides   : List<Double> @Input(unit = "mm") @Positive @Size(min = 2, max = 3)
                    @Holds(formula = "sum(x for x in sides) > 5 mm", zh = "太短。", en = "Too short.")
                others  : List<String> @Input(refers = "Bar") @Size(max = 1)
                plates  : List<Plate> @Size(min = 2, max = 2)
                forces  : List<Load> @Size(max = 3)
                    @Holds(formula = "all(c.N < 900 kN for c in forces)", zh = "太重。", en = "Too heavy.")
                b       : Double @Input(unit = "mm") @Positive @Holds(formula = "b <= a", zh = "太宽。", en = "Too wide.")
            end
            declare Truss extends Member
                span  : Double @Input(unit = "m") @NotNull
                nodes : List<Double> @NotEmpty
            end
            """;

    @TempDir
    static Path rules;

    private static ClauseCheck checker;

    @BeforeAll
    static void load() {
        new ScratchPack(rules).write("facts.drl", FACTS).rule(".shall(\"1\", \"a < 50 mm\")");
        checker = ClauseCheck.withRules(rules);
    }

    private static List<Problem> faultsOf(String type, String inputs) {
        String design =
                "format: 1\nstandard: scratch\nmembers:\n  - {id: B1, type: " + type + ",\n     " + inputs + "}\n";
        try {
            checker.check("design.yaml", design.getBytes(StandardCharsets.UTF_8), CheckOptions.DEFAULT);
            return List.of();
        } catch (RefusedException refused) {
            return refused.problems();
        }
    }

    private static Field field(String key) {
        return checker.inputModel("scratch", List.of()).type("Bar").field(key).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: 100, open: 0.75, closed: 3000 mm, bolts: 2, offset: 0, gap: 0, suction: -1, pitch: 99900 mm",
                "welded: true, cracked: false, sides: [3, 4], others: B1, plates: [{t: 1}, {t: 2}]",
                "b: 30",
                "forces: [{id: C1, N: 1, V: 999.9, final: true}]"
            })
    void acceptsWhatMeetsEveryConstraint(String inputs) {
        assertThat(faultsOf("bar", inputs)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a: 0                     | implausible | a       | be above 0 mm and at most 100 mm | 大于 0 mm 且不大于 100 mm
            a: -9                    | implausible | a       | read as '2 mm'                   | 按“2 mm”计
            open: 0.5                | implausible | open    | be above 0.5 and below 1         | 且小于 1
            open: 1                  | implausible | open    | read as '0.75'                   | 大于 0.5
            closed: 3001 mm          | implausible | closed  | lie from 1 m to 3 m              | 在 1 m 至 3 m 之间
            bolts: 1                 | implausible | bolts   | lie from 2 to 8                  | 在 2 至 8 之间
            bolts: 9                 | implausible | bolts   | lie from 2 to 8                  | 在 2 至 8 之间
            offset: 0.1              | implausible | offset  | to 0                             | 至 0
            gap: -1                  | implausible | gap     | be at least 0                    | 不小于 0
            suction: 0               | implausible | suction | be below 0                       | 应小于 0
            pitch: 1250 mm           | value       | pitch   | in m it may have 2 before        | 小数至多 1 位
            pitch: 100               | value       | pitch   | too many digits                  | 位数过多
            welded: no               | value       | welded  | accept only true                 | 只接受“是”
            cracked: 是              | value       | cracked | accept only false                | 只接受“否”
            sides: [9, 0]            | implausible | sides   | be above 0 mm                    | 大于 0 mm
            sides: 1                 | value       | sides   | lists 1, and must list at least 2 | 请补上
            sides: [1, 1, 1, 1]      | value       | sides   | at most 3. Remove                | 至多 3 项
            sides: [1, 1]            | cross-check | sides   | Too short.                       | 太短。
            others: [B1, B1]         | value       | others  | at most 1                        | 至多 1 项
            plates: [{t: 1}]         | value       | plates  | exactly 2                        | 恰有 2 项
            a: 20, b: 30             | cross-check | b       | Too wide.                        | 太宽。
            a: -1, b: 30             | implausible | a       | Length of '-1'                   | 长为“-1”
            forces: [{id: C, N: 900}] | cross-check | forces | Too heavy.                       | 太重。
            forces: [{id: A}, {id: B}, {id: C}, {id: D}]         | value       | forces          | at most 3    | 至多 3 项
            forces: [{id: A, N: 1}, {id: B, N: 0}]               | implausible | forces[B].N     | be above 0   | 大于 0
            forces: [{id: A, V: 1.5}, {id: B, V: 1.55}]          | value       | forces[B].V     | many digits  | 位数过多
            forces: [{id: A, final: true}, {id: B, final: no}]   | value       | forces[B].final | only true    | 只接受“是”
            """)
    void oneMistakeGivesOneError(String inputs, String kind, String path, String english, String chinese) {
        assertThat(faultsOf("bar", inputs)).singleElement().satisfies(fault -> {
            assertThat(fault.kind()).isEqualTo(kind);
            assertThat(fault.path()).isEqualTo("members[B1]." + path);
            assertThat(fault.place().line()).isEqualTo(5);
            assertThat(fault.message().en()).contains(english);
            assertThat(fault.message().zh()).contains(chinese);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nodes: [1]         | span
            span: 3            | nodes
            span: 3, nodes: [] | nodes
            """)
    void asksForWhatIsRequired(String inputs, String key) {
        assertThat(faultsOf("truss", inputs)).singleElement().satisfies(fault -> {
            assertThat(fault.kind()).isEqualTo("required");
            assertThat(fault.message().en()).contains(key, "Add");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "open", "closed", "offset", "gap", "suction", "pitch"})
    void whatMayBeProposedIsWhatIsAccepted(String key) {
        Field field = field(key);
        for (String number : "-3.5 -3 0 0.3 0.5 0.75 1 3 99.9 100 101".split(" ")) {
            assertThat(field.admits(field.unit().toBase(new BigDecimal(number))))
                    .as(number)
                    .isEqualTo(faultsOf("bar", key + ": " + number).isEmpty());
        }
    }

    @Test
    void theTightestBoundsAreInEffect() {
        assertThat(List.of("a", "open", "bolts", "offset", "gap"))
                .map(key -> field(key).bounds().toString())
                .containsExactly("0 <.. 100", "0.5 <..< 1", "2 .. 8", "-3 .. 0", "0 .. ");
    }

    @Test
    void lintTakesAnyConstraintForABound() {
        assertThat(RuleFolder.at(rules).lint("scratch").stream()
                        .filter(problem -> problem.kind().equals("missing-bounds"))
                        .map(problem -> problem.message().en().split(" ")[2]))
                .contains("gap", "suction", "pitch")
                .doesNotContain("a", "open", "bolts", "offset");
    }

    @Test
    void aDiffShowsAChangedConstraint(@TempDir Path edited) {
        new ScratchPack(edited)
                .write(
                        "facts.drl",
                        FACTS.replace("@Size(max = 1)", "@Size(max = 2)").replace("@Negative\n", "@NegativeOrZero\n"))
                .rule(".shall(\"1\", \"a < 50 mm\")");
        assertThat(RuleFolder.at(edited).changesSince(RuleFolder.at(rules), "scratch"))
                .flatMap(change -> change.after())
                .containsExactlyInAnyOrder("others, Bar, @Size(max = 2)", "suction,  .. 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Part   | x : Boolean @Positive                              | only for a Double or an Integer
            Part   | x : Double @Size(min = 1)                          | only for a List
            Part   | x : Double @NotEmpty                               | only for a List
            Part   | x : Double @AssertTrue                             | only for a Boolean
            Part   | x : Double @Min(1.5)                               | a plain whole number
            Part   | x : Double @DecimalMin("1 mm")                     | a plain number
            Part   | x : Double @DecimalMin(value = "1", inclusive = 0) | true or false
            Part   | x : Double @Digits(integer = 2)                    | fraction
            Part   | x : Double @Positive(message = "no")               | no argument message
            """)
    void refusesAConstraintThatCouldNotBeHonoured(String parent, String input, String message, @TempDir Path folder) {
        ScratchPack pack =
                new ScratchPack(folder).write("more.drl", "declare More extends " + parent + "\n" + input + "\nend\n");
        assertThat(catchThrowableOfType(RefusedException.class, () -> pack.check(ScratchPack.DESIGN))
                        .problems())
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.message().en()).contains(message);
                    assertThat(fault.place().line()).isEqualTo(2);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Part   | x : Double @Positive @Max(0)                       | No value meets
            Part   | x : List<Double> @NotEmpty @Size(max = 0)          | No value meets
            Forces | x : Double @Holds(formula = "1 > 0")               | has no effect
            Part   | x : Boolean @DecimalMin("1")                       |
            """)
    void aPointlessConstraintIsForLintAndKeepsNoPackFromLoading(
            String parent, String input, String message, @TempDir Path folder) {
        ScratchPack pack =
                new ScratchPack(folder).write("more.drl", "declare More extends " + parent + "\n" + input + "\nend\n");
        assertThat(pack.judge(".shall(\"1\", \"a <= 100 mm\")").status()).isEqualTo(Status.PASS);
        RuleFolder rules = RuleFolder.at(folder);
        assertThat(rules.lint("scratch"))
                .filteredOn(fault -> fault.kind().equals("constraint"))
                .hasSize(message == null ? 0 : 1)
                .allSatisfy(fault -> assertThat(fault.message().en()).contains(message));
    }
}
