package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Figure;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.result.Section;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two small packs that share a library: `panels` has members and a drift limit, and `code` is a general code that reads that limit. */
class SeveralStandardsTest {
    private static final String DESIGN = """
   format: 1
   standard: panels
   also: [code]
   building: {height: 30, system: wall}
   storeys:
     - {id: 1, drift: 1/400}
     - {id: 2, drift: 1/200}
   members:
     - {id: P1, type: panel, plateThickness: 4, length: 900, ribs: [{at: 300}]}
   """;

    @TempDir
    Path rules;

    @BeforeEach
    void writePacks() throws IOException {
        writeLibrary();
        writeMainPack();
        writeAddedPack();
    }

    private void writeLibrary() throws IOException {
        write("common/symbols.csv", "symbol,unit,zh,en\n");
        write("lib/base/library.yaml", "format: 1\n");
        write("lib/base/choices.csv", """
    choice,key,zh,en,aliases
    system,wall,墙,wall,墙体
    system,frame,框架,frame,
    system,frame-wall,框墙,frame and wall,
    requirement,drift,位移角,drift,
    """);
        write("lib/base/base.drl", """
    declare Site extends Building
        @zh("场地") @en("Site")
        height : Double @Input(symbol = "H", unit = "m", zh = "高度", en = "Height") @DecimalMin("2") @DecimalMax("700")
        system : String @Input(choice = "system", zh = "体系", en = "System")
        limit  : Double @Input(unit = "1/n", zh = "限值", en = "Limit") @Exported
        grade  : Integer @Input(zh = "等级", en = "Grade")
    end
    declare Results extends Storey
        drift : Double @Input(unit = "1/n", role = "drift", zh = "位移角", en = "Drift") @Aliases("sway")
    end
    declare Plates extends Part
        @Abstract
        plateThickness : Double @Input(symbol = "t", unit = "mm", zh = "板厚", en = "Plate")
        length         : Double @Input(symbol = "l", unit = "mm", zh = "长度", en = "Length")
    end
    declare Unused extends Member
        @Abstract
    end
    rule "plates"
    when
        $plates : Plates()
    then
        sheet.on($plates).let("slenderness = l/t");
        sheet.on($plates).outline("l", "t", "t = {t}").draws("steel", "0", "0", "l", "t");
    end
    """);
    }

    private void writeMainPack() throws IOException {
        write("panels/pack.yaml", "format: 1\nversion: '1'\ntitle: {zh: 板, en: Panels}\nuses: [base]\n");
        write(
                "panels/clauses.csv",
                "clause,handling,scope,zh,en\n1,checked,building,一,one\n2,checked,strength,二,two\n");
        write("panels/readings.yaml", "E1: {clause: '1', confidence: open, zh: 甲, en: first}\n");
        write(
                "panels/choices.csv",
                "choice,key,zh,en,aliases\nsystem,wall,板墙,panel wall,\nsystem,mixed,混合,mixed,frame-wall\n");
        write("panels/notation.csv", "type,input,symbol,zh,en\nPlates,plateThickness,t_p,,Panel thickness\n");
        write("panels/rules.drl", """
    declare Rib extends Part
        at : Double @Input(unit = "mm")
    end
    declare Panel extends Member
        @Includes("Plates")
        ribs : List<Rib> @Input(zh = "肋", en = "Ribs")
    end
    rule "1 limit" @readings("E1")
    when
        $building : Building()
    then
        sheet.on($building).let("most = if system == 'wall' then 1/300 else 1/100").export("limit = most").export("grade = if H > 24 m then 2 else 3");
    end
    rule "1 drift"
    when
        $storey : Storey()
    then
        sheet.on($storey).shall("1", "drift <= most").states("drift");
    end
    rule "2 panel"
    when
        $panel : Panel()
    then
        sheet.on($panel).shall("2", "slenderness <= 250");
    end
    rule "outline of ribs"
    when
        $rib : Rib()
    then
        sheet.on($rib).draws("steel", "at", "0", "10 mm", "t_p", "2", "200 mm");
    end
    """);
    }

    private void writeAddedPack() throws IOException {
        write(
                "code/pack.yaml",
                "format: 1\nversion: '1'\ntitle: {zh: 规范, en: Code}\nuses: [base]\ncite: GC\ngeneral: true\n");
        write(
                "code/clauses.csv",
                "clause,handling,scope,governs,zh,en\n1,checked,building,,一,one\n2,checked,building,,二,two\n3,pending,strength,beam,三,three\n4,out,,,四,four\n");
        write("code/readings.yaml", "E1: {clause: '1', confidence: open, zh: 乙, en: second}\n");
        write("code/symbols.csv", "symbol,unit,zh,en\nhalf,m,半高,Half the height\n");
        write("code/rules.drl", """
    rule "1 drift" @readings("E1")
    when
        $storey : Storey()
    then
        sheet.on($storey).must("1", "drift <= (if given(limit) then limit else 1/250)").states("drift");
    end
    rule "2 building"
    when
        $building : Building()
    then
        sheet.on($building).let("half = H/2").shows("half", "依据", "Basis")
            .must("2/system", "system == 'frame-wall' or H <= 50 m").must("2/grade", "grade <= 2");
    end
    """);
    }

    @Test
    void theMainPackKeepsItsIdsAndAnAddedOneIsPrefixed() {
        Report report = check(DESIGN);

        assertThat(report.standards()).map(Standard::id).containsExactly("panels", "code");
        assertThat(report.findings())
                .map(Finding::id)
                .containsExactly(
                        "1#1",
                        "2#1",
                        "P1#2",
                        "code:1#1",
                        "code:2#1",
                        "code:building#2/grade",
                        "code:building#2/system");
        assertThat(report.clauses()).map(ClauseResult::cited).containsExactly("1", "2", "GC 1", "GC 2", "GC 3", "GC 4");
        assertThat(report.generalCodesNotChecked()).map(Named::key).doesNotContain("code");
        assertThat(report.figures())
                .extracting(figure -> figure.symbol().name().en(), Figure::value)
                .containsExactly(tuple("Half the height", 15.0));
    }

    @Test
    void aGeneralCodeThatIsNotNamedIsSaidToBeUnchecked() {
        assertThat(check(DESIGN.replace("also: [code]\n", "")).generalCodesNotChecked())
                .map(Named::key)
                .contains("code");
    }

    @Test
    void anExportArrivesWithItsSourceAndItsReadings() {
        Report report = check(DESIGN);
        Finding drift = finding(report, "code:2#1");

        assertThat(drift.utilisation()).isCloseTo(300.0 / 200, within(1e-9));
        assertThat(drift.working().inputs())
                .extracting(Step::symbol, Step::source)
                .contains(tuple("limit", "panels 1"));
        assertThat(drift.readings()).containsExactlyInAnyOrder("E1", "code:E1");
        assertThat(report.readings())
                .extracting(Reading::id, Reading::clause)
                .containsExactly(tuple("E1", "1"), tuple("code:E1", "GC 1"));
        assertThat(finding(check("format: 1\nstandard: code\nstoreys: [{id: 2, drift: 1/200}]\n"), "2#1")
                        .utilisation())
                .isCloseTo(250.0 / 200, within(1e-9));
    }

    @Test
    void anExportThatLacksDataDecidesNothing() {
        Finding drift = finding(check(DESIGN.replace(", system: wall", "")), "code:2#1");

        assertThat(drift.status()).isEqualTo(Status.NEEDS_DATA);
        assertThat(drift.missing()).map(Named::key).containsExactly("building.system");
    }

    @Test
    void anExportOutweighsWhatIsStatedAndCautionsWithBoth() {
        Finding grade = finding(check(DESIGN.replace("height: 30", "height: 20, grade: 1")), "code:building#2/grade");

        assertThat(grade.status()).isEqualTo(Status.FAIL);
        assertThat(grade.cautions())
                .map(Text::en)
                .containsExactly("Grade: the design states 1, but panels 1 gives 3, which is taken");
        assertThat(refusal(DESIGN.replace("height: 30", "limit: 1/50")))
                .extracting(Problem::kind, Problem::path)
                .containsExactly(tuple("unknown-key", "building.limit"));
    }

    @Test
    void exportsThatNeedEachOtherAreRefused() throws IOException {
        write(
                "code/circle.drl",
                "rule \"2 circle\"\nwhen\n $building : Building()\nthen\n sheet.on($building).export(\"height = grade*10 m\");\nend\n");

        assertThat(refusal(DESIGN)).map(Problem::kind).containsExactly("circular-symbol");
    }

    @Test
    void oneRequirementIsOneItemUnderTheStrongerForce() {
        Report report = check(DESIGN);

        assertThat(finding(report, "2#1").sameAs()).isEqualTo("code:2#1");
        assertThat(finding(report, "code:2#1").sameAs()).isNull();
        assertThat(finding(report, "code:2#1").alsoCited()).map(Text::en).containsExactly("Panels, 1");
        assertThat(finding(report, "code:2#1").nationalCode()).isEqualTo("GC 1");
    }

    @Test
    void findingsThatDisagreeStandApart() throws IOException {
        write(
                "code/rules.drl",
                Files.readString(rules.resolve("code/rules.drl"))
                        .replace("(if given(limit) then limit else 1/250)", "1/500"));
        Report report = check(DESIGN);

        assertThat(Stream.of("1#1", "code:1#1").map(id -> finding(report, id)))
                .extracting(Finding::status, Finding::sameAs)
                .containsExactly(tuple(Status.PASS, null), tuple(Status.FAIL, null));
    }

    @Test
    void whatNoPackKnowsIsRefusedOnce() {
        assertThat(refusal(DESIGN.replace("height: 30", "height: 3000, colour: red")
                        .replace("type: panel", "type: panle")))
                .extracting(Problem::kind, Problem::path)
                .containsExactlyInAnyOrder(
                        tuple("implausible", "building.height"),
                        tuple("unknown-key", "building.colour"),
                        tuple("type", "members[P1].type"));
        assertThat(refusal(DESIGN.replace("type: panel", "type: unused")))
                .map(Problem::kind)
                .containsExactly("type");
        assertThat(refusal(DESIGN.replace("[code]", "[code, cdoe]")))
                .extracting(Problem::kind, Problem::path)
                .containsExactly(tuple("standard", "also"));
    }

    @Test
    void packsThatGiveOneKeyTwoDimensionsAreRefused() throws IOException {
        write("code/panel.drl", "declare Panel extends Member\n length : Double @Input(unit = \"kN\")\nend\n");

        assertThat(refusal(DESIGN)).singleElement().satisfies(problem -> {
            assertThat(problem.kind()).isEqualTo("conflict");
            assertThat(problem.message().en()).contains("panel.length", "base.drl");
        });
    }

    @Test
    void anAliasIsTheSameInput() {
        assertThat(finding(check(DESIGN.replace("drift: 1/200", "sway: 1/200")), "2#1")
                        .utilisation())
                .isCloseTo(1.5, within(1e-9));
        assertThat(refusal(DESIGN.replace("drift: 1/200", "drift: 1/900, sway: 1/200")))
                .map(Problem::kind)
                .containsExactly("duplicate-key");
    }

    @Test
    void eachPackUnderstandsTheOthersWordForAnOption() {
        for (String word : List.of("mixed", "混合", "frame-wall", "框墙")) {
            Report report = check(DESIGN.replace("height: 30, system: wall", "height: 90, system: " + word));

            assertThat(finding(report, "2#1").utilisation()).as(word).isCloseTo(0.5, within(1e-9));
            assertThat(finding(report, "code:building#2/system").status())
                    .as(word)
                    .isEqualTo(Status.PASS);
        }
    }

    @Test
    void anOptionThatAPackLacksIsOutsideItAndNeverItsElseBranch() {
        String frame = DESIGN.replace("system: wall", "system: frame");

        assertThat(finding(check(frame), "2#1").status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertThat(refusal(frame.replace("also: [code]\n", "")))
                .map(Problem::kind)
                .containsExactly("value");
    }

    @Test
    void aLibrarysRuleAppliesInThePacksNotationAndDrawsItsSection() {
        CheckResult report = check(DESIGN);
        Finding panel = finding(report, "P1#2");

        assertThat(panel.utilisation()).isCloseTo(900.0 / 4 / 250, within(1e-9));
        assertThat(panel.working().steps().get(0).formula()).isEqualTo("l/t_p");
        assertThat(panel.working().inputs())
                .extracting(
                        Step::symbol,
                        input -> input.name().en(),
                        input -> input.name().zh())
                .contains(tuple("t_p", "Panel thickness", "板厚"));
        Section section = report.section(panel).orElseThrow();
        assertThat(section.caption()).isEqualTo("t = 4");
        assertThat(section.shapes())
                .extracting(shape -> Math.round(shape.x()), shape -> Math.round(shape.width()))
                .containsExactly(tuple(0L, 900L), tuple(300L, 10L), tuple(500L, 10L));
        assertThat(report.comparesDrift(finding(report, "2#1"))).isTrue();
        assertThat(report.comparesDrift(panel)).isFalse();
    }

    @Test
    void aClauseThatIsNotEncodedLeavesACheckIncompleteOnlyWhereItGovernsSomething() throws IOException {
        String sound = DESIGN.replace("1/200", "1/900");
        assertThat(check(sound).verdict()).isEqualTo(Verdict.NO_VIOLATIONS);

        write(
                "code/clauses.csv",
                Files.readString(rules.resolve("code/clauses.csv")).replace("beam", "beam panel"));
        assertThat(check(sound).verdict()).isEqualTo(Verdict.INCOMPLETE);
    }

    @Test
    void aCheckIsNarrowedByScopeOrByOneStandardsClause() {
        assertThat(check(DESIGN, CheckOptions.DEFAULT.withScopes(List.of(CheckScope.STRENGTH)))
                        .findings())
                .map(Finding::id)
                .containsExactly("P1#2");
        assertThat(check(DESIGN, CheckOptions.DEFAULT.withOnly(List.of("code:1")))
                        .findings())
                .map(Finding::id)
                .containsExactly("code:1#1", "code:2#1");
        assertThat(check(DESIGN, CheckOptions.DEFAULT.withOnly(List.of("1"))).findings())
                .hasSize(4);
    }

    @Test
    void theInputModelHasWhatAnyOfThePacksReads() {
        InputModel alone = ClauseCheck.withRules(rules).inputModel("panels", List.of());
        InputModel both = ClauseCheck.withRules(rules).inputModel("panels", List.of("code"));
        Field grade = both.building().field("grade").orElseThrow();

        assertThat(alone.isWanted(alone.building().field("grade").orElseThrow()))
                .isFalse();
        assertThat(both.clausesOf(grade)).containsExactly("GC 2");
        assertThat(grade.meaning().group().en()).isEqualTo("Site");
        assertThat(both.writableOn(both.building())).map(Field::key).containsExactly("height", "system", "grade");
    }

    @Test
    void anUnknownLibraryAndARequirementInALibraryAreRefused() throws IOException {
        write(
                "lib/base/demand.drl",
                "rule \"1 demand\"\nwhen\n $building : Building()\nthen\n sheet.on($building).shall(\"9\", \"H > 0\");\nend\n");
        assertThat(refusal(DESIGN)).map(Problem::kind).containsExactly("forbidden");

        write("panels/pack.yaml", "format: 1\nuses: [bsae]\n");
        assertThat(refusal(DESIGN)).map(Problem::kind).containsExactly("unknown-library");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(rules.resolve(name).getParent());
        Files.writeString(rules.resolve(name), text);
    }

    private CheckResult check(String design) {
        return check(design, CheckOptions.DEFAULT);
    }

    private CheckResult check(String design, CheckOptions options) {
        ClauseCheck checker = ClauseCheck.withRules(rules);
        return checker.examine(checker.read("design.yaml", design.getBytes(StandardCharsets.UTF_8)), options);
    }

    private List<Problem> refusal(String design) {
        return catchThrowableOfType(RefusedException.class, () -> check(design)).problems();
    }

    private static Finding finding(Report report, String id) {
        return report.findings().stream()
                .filter(finding -> finding.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
