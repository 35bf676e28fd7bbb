package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs as a hurried person types them give the clean file's result, or one message at the cause. */
class TypingTest {
    private static final List<String> CLEAN = Product.digest(Product.check(Product.ONE_WALL));
    private static final String TOWER = """
            format: 1
            standard: tube-bundle-wall
            building: {system: wall, height: 87 m, intensity: 7(0.10g), category: C, safetyClass: 2, forcesAmplified: true,
              periodX: 3, periodY: 3, stiffnessX: 2.9e9 kN*m2, stiffnessY: 1.2e9 kN*m2}
            storeys:
              - {id: 1, height: 2900, weight: 4300, shearX: 1200, shearY: 1200}
              - {id: 'RANGE', height: 2900, weight: 4300}
            """;

    @TempDir
    Path folder;

    private static List<Problem> problemsOf(String yaml) {
        return assertThrows(RefusedException.class, () -> Product.check(yaml)).problems();
    }

    private static List<String> storeysOf(String yaml) {
        return Product.check(yaml).findings().stream()
                .filter(finding -> finding.subjectType().key().equals("storey"))
                .map(Finding::subject)
                .distinct()
                .toList();
    }

    private static List<String> cautionsOf(String yaml) {
        return Product.check(yaml).cautions().stream()
                .map(remark -> remark.text().en())
                .toList();
    }

    static Stream<Arguments> slips() {
        return Stream.of(
                Arguments.of("thickness: 150", "thickness：150"),
                Arguments.of("thickness: 150", "thickness ： 150"),
                Arguments.of("thickness: 150", "thickness:150"),
                Arguments.of("thickness: 150", "thickness:\t150"),
                Arguments.of("thickness: 150", "thickness:\u3000150"),
                Arguments.of(" ", "\u00A0"),
                Arguments.of(", ", "，"),
                Arguments.of(": ", "："),
                Arguments.of("id: C2, situation: seismic, N: 7000", "situation: seismic, id: C2，N：7000"),
                Arguments.of("{id: 1, height: 2900 mm}", "｛id：1，height：2900 mm｝"),
                Arguments.of("  - id: W1", "  － id: W1"),
                Arguments.of("members:\n", "members：\u3000\n\t\n"),
                Arguments.of("format: 1", "format: 1.0"),
                Arguments.of("N: 7000", "N: 7000\u200B"),
                Arguments.of("concrete: C40", "concrete: “C40”"),
                Arguments.of("situation: seismic", "situation: ‘seismic’"),
                Arguments.of("N: 7000", "note: 控制组合，N: 7000"),
                Arguments.of("safetyClass: 2", "safetyClass: 2.0"),
                Arguments.of("forcesAmplified: true", "forcesAmplified: √"),
                Arguments.of("plateThickness: 4", "plateThickness: Φ4"),
                Arguments.of("V: 600 kN", "V: 600 kN, My: —, Mwua: /, Mbase: 无"),
                Arguments.of(
                        "concrete: C40", "concrete: C40\n    exterior: —\n    fireProtection: /\n    standsOn: '-'"),
                Arguments.of("concrete: C40", "concrete: C40\n    note: 见图，N：大\n      thickness：90"),
                Arguments.of("V: 600 kN", "V: 600 kN, note: 见图，N：大"));
    }

    @ParameterizedTest
    @MethodSource("slips")
    void ordinaryTypingGivesTheCleanResult(String old, String typed) {
        assertThat(Product.ONE_WALL).contains(old);
        assertThat(Product.digest(Product.check(Product.ONE_WALL.replace(old, typed))))
                .isEqualTo(CLEAN);
    }

    @Test
    void freeTextKeepsItsPunctuation() {
        assertThat(Product.check(Product.ONE_WALL.replace("name: 一号楼", "name：［一期］甲，乙：丙"))
                        .designName())
                .isEqualTo("［一期］甲，乙：丙");
    }

    @Test
    void jsonIsReadWithFullWidthPunctuation() {
        byte[] json = "｛\"format\"：1，\"name\"：\"甲，乙\"，\"standard\":\u00A0\"tube-bundle-wall\"｝"
                .getBytes(StandardCharsets.UTF_8);
        assertThat(Product.CHECKER.check("d.json", json, CheckOptions.DEFAULT).designName())
                .isEqualTo("甲，乙");
    }

    @Test
    void aWordForNothingIsMissingDataAndNeverZero() {
        assertThat(Product.finding(Product.check(Product.ONE_WALL.replace("3500 kN", "无")), "W1#6.3.3")
                        .status())
                .isEqualTo(Status.NEEDS_DATA);
    }

    @ParameterizedTest
    @CsvSource({"墙1, GBK", "1号楼, GBK", "楼1, GBK", "墙1, UTF-8", "Φ20 λ, UTF-8", "Café, UTF-8", "Стена, UTF-8"})
    void aShortFileIsReadInItsOwnEncoding(String name, String charset) {
        for (String file : List.of("d.yaml", "d.json")) {
            byte[] bytes = ("{\"format\": 1, \"standard\": \"tube-bundle-wall\", \"name\": \"" + name + "\"}")
                    .getBytes(Charset.forName(charset));
            assertThat(Product.CHECKER.check(file, bytes, CheckOptions.DEFAULT).designName())
                    .isEqualTo(name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2~30", "2～30", "2...30", "2…30", "2……30", "2 .. 30", "2至30", "2-30", "2—30", "２～３０", "2~30层", "第2~30层",
                "2、3~30", "2→30", "2->30", "2―30", "2‑30", "2﹣30", "2ー30", "2‥30", "2⁓30", "2﹏30", "2 thru 30",
                        "2 TO 30"
            })
    void aRangeOfStoreysIsReadHoweverItIsWritten(String range) {
        Report report = Product.check(TOWER.replace("RANGE", range));
        assertThat(Product.digest(report)).isEqualTo(Product.digest(Product.check(TOWER.replace("RANGE", "2..30"))));
        assertThat(report.findings())
                .filteredOn(finding -> finding.clause().equals("5.1.1") && finding.status() == Status.FAIL)
                .anySatisfy(finding -> assertThat(finding.utilisation()).isCloseTo(1.72, within(0.005)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2_30", "2:30", "2 30", "2一30", "2~", "typical", "最大位移角", "1.本表数据取自YJK"})
    void aStoreyThatMayBeSomethingElseSaysHowItWasRead(String id) {
        assertThat(storeysOf(TOWER.replace("RANGE", id))).containsExactlyInAnyOrder("1", id);
        assertThat(cautionsOf(TOWER.replace("RANGE", id))).anyMatch(text -> text.contains("'" + id + "' is read as"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"屋面", "机房层", "地下1", "二层", "2层（转换）", "Roof", "B1", "2F", "1.5"})
    void anOrdinaryNameOfAStoreyNeedsNoCaution(String id) {
        assertThat(cautionsOf(TOWER.replace("RANGE", id))).noneMatch(text -> text.contains("'" + id + "'"));
    }

    @Test
    void aHyphenThatMayBeANameSaysHowItWasRead() {
        assertThat(cautionsOf(TOWER.replace("RANGE", "2-30")))
                .anyMatch(text -> text.contains("'2-30' is read as 29 storeys"));
        String named = TOWER.replace("RANGE", "2-3") + "members: [{id: W, type: wall, storey: 2-3}]";
        assertThat(storeysOf(named)).containsExactlyInAnyOrder("1", "2-3");
        assertThat(cautionsOf(named)).anyMatch(text -> text.contains("'2-3' is read as the name of one storey"));
        assertThat(storeysOf(TOWER.replace("id: 1,", "id: 1-1,").replace("RANGE", "1-2")))
                .containsExactlyInAnyOrder("1-1", "1-2");
    }

    @ParameterizedTest
    @CsvSource({"1..1001, limit", "B2~30, id", "二至三十层, id", "-2..3, id"})
    void aRangeThatCannotBeUnfoldedIsRefusedOnce(String range, String kind) {
        assertThat(problemsOf(TOWER.replace("RANGE", range) + "members: [{id: W, type: wall, storeys: 2..3}]"))
                .extracting(Problem::kind)
                .containsExactly(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "合计",
                "Total",
                "注：层高含面层",
                "总高",
                "结构总重量",
                "合计值",
                "全楼",
                "Total height",
                "*注：见说明",
                "（注）",
                "以下空白",
                "续表"
            })
    void aTotalOrANoteIsNoStorey(String id) {
        assertThat(storeysOf(TOWER.replace("RANGE", id))).containsExactly("1");
        assertThat(cautionsOf(TOWER.replace("RANGE", id)))
                .anyMatch(text -> text.startsWith("design.yaml:7") && text.contains(id));
    }

    @ParameterizedTest
    @ValueSource(strings = {"W1~W5", "W1..W5", "W1-W5", "W1、W2", "合计"})
    void aMemberWhoseIdMayMeanSeveralSaysSo(String id) {
        assertThat(cautionsOf(Product.ONE_WALL.replace("id: W1", "id: " + id)))
                .anyMatch(text -> text.contains("'" + id + "' is read as the id of one entry"));
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of("type: wall", "type: wal", "type", 9),
                Arguments.of("    thickness:", "    墙厚:", "unknown-key", 12),
                Arguments.of("N: 7000", "轴力: 7000", "unknown-key", 21),
                Arguments.of("N: 7000", "N: 7,000", "ambiguous", 21),
                Arguments.of(
                        "    forces:", "    id: W2\n    type: wall\n    storey: 1\n    forces:", "duplicate-key", 19),
                Arguments.of("    storey: 1", "    storye: 1", "unknown-key", 10),
                Arguments.of("    storey: 1", "    storey: 9", "reference", 10),
                Arguments.of("    storey: 1", "    storeys: 1..9", "reference", 10),
                Arguments.of("type: wall\n    storey: 1", "use: usual\n    note: x", "reference", 9),
                Arguments.of("thickness: 150 mm", "thickness 150 mm", "syntax", 12),
                Arguments.of("    thickness", "\tthickness", "syntax", 12),
                Arguments.of("    thickness", "\u3000\u3000thickness", "syntax", 12),
                Arguments.of("V: 600 kN}", "V: 600 kN", "syntax", 20),
                Arguments.of("steel: Q345", "steel: \"Q345", "syntax", 15));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void oneMistakeGivesOneErrorAtItsCauseInTheUsersLanguage(String old, String typed, String kind, int line) {
        assertThat(problemsOf(Product.ONE_WALL.replace(old, typed)
                        + "connections: [{id: J, type: wall-base, storey: 1, wall: W1}]\n"))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.kind() + " " + problem.place().line()).isEqualTo(kind + " " + line);
                    assertThat(problem.message().zh()).doesNotContainPattern("[a-z]+ [a-z]+ [a-z]+ [a-z]+");
                });
    }

    @Test
    void aMistakeInADetailThatManyUseIsOneError() {
        String tower = SourceText.read(Product.HOME.resolve("fixtures/tube-bundle-wall/faulty.yaml"))
                .text();
        assertThat(problemsOf(tower.replaceFirst("\\{type: wall,", "{type: wal,")))
                .extracting(Problem::kind)
                .containsExactly("type");
    }

    @Test
    void aKeyThatAFullWidthCommaJoinsToAnIdIsNamed() {
        assertThat(problemsOf(Product.ONE_WALL.replace("id: W1", "id: W1，exterior：true")))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message().en()).contains("full-width"));
    }

    @Test
    void anOpenShapeIsMissingDataForJustTheChecksThatTurnOnIt() {
        Report report = Product.check(Product.ONE_WALL.replace("shape: straight", "shape:"));
        assertThat(Product.finding(report, "W1#6.1.4/straight").missing())
                .extracting(Named::key)
                .containsExactly("wall.shape");
        assertThat(Product.finding(report, "W1#6.2.3").status()).isEqualTo(Status.FAIL);
    }

    @Test
    void aTablesKeyIsReadInFullWidthAndAStrayOneIsNamedByLint() {
        Path rules = folder.resolve("rules");
        Product.copy(Product.RULES.resolve("tube-bundle-wall"), rules.resolve("tube-bundle-wall"));
        Path table = Product.files(rules).stream()
                .filter(file -> file.endsWith("table-3.1.3.csv"))
                .findFirst()
                .orElseThrow();
        Product.replace(table, "7(0.10g)", "7（0.10g）");
        Path design = Product.write(folder.resolve("d.yaml"), Product.ONE_WALL.replace("87 m", "187 m"));
        assertThat(ClauseCheck.withRules(rules)
                        .check(design, CheckOptions.DEFAULT.withOnly(List.of("3.1.3")))
                        .verdict())
                .isEqualTo(Verdict.VIOLATIONS);
        Product.replace(table, "\nwall|", "\nwal|");
        assertThat(RuleFolder.at(rules).lint("tube-bundle-wall").stream()
                        .map(problem -> problem.in(Language.EN))
                        .collect(Collectors.joining("\n")))
                .contains("table-3.1.3.csv:", "'wal' is no value", "'wall'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2×29", "2/3/4", "2F(共29层)", "2层起", "2+", "2和3", "偶数层"})
    void aStoreyWhoseIdMayMeanSeveralSaysSo(String id) {
        assertThat(cautionsOf(TOWER.replace("RANGE", id)))
                .anyMatch(text -> text.contains("'" + id + "' is read as the name of one storey"));
    }

    @Test
    void aValueThatANoteSwallowsIsNamed() {
        assertThat(cautionsOf(Product.ONE_WALL.replace("V: 600 kN", "V: 600 kN, note: 见图，My：300")))
                .anyMatch(text -> text.contains("My follows a full-width mark"));
    }

    @Test
    void aMessageInChineseNamesOptionsAndAnExampleAsAnEngineerWould() {
        assertThat(problemsOf(
                        Product.ONE_WALL.replace("shape: straight", "shape: 方").replace("150 mm", "厚")))
                .extracting(problem -> problem.message().zh())
                .anyMatch(text -> text.contains("一字形（straight）"))
                .anyMatch(text -> text.contains("200 mm"));
    }
}
