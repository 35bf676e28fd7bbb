package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** B1 states a = 30 mm, b = 40 mm and size medium, and leaves out `absent` and `other`. */
class StatedAndDerivedTest {
    @TempDir
    Path rules;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   derive | a >= b                 | a      | 0.4 | 1
   derive | a >= b/2               | a      | 0.3 | 1
   derive | a >= b - 10 mm         | a      | 0.3 | 0
   derive | a <= b/2               | a      | 0.2 | 1
   derive | a >= other             | a      | 0.3 | 0
   derive | absent >= b            | absent | 0.4 | 0
   bound  | a >= b                 | a      | 0.4 | 1
   bound  | a >= b/2               | a      | 0.3 | 0
   """)
    void theLessFavourableValueGoverns(String call, String limit, String input, double utilisation, int cautions) {
        Finding finding = new ScratchPack(rules)
                .judge(".%s(\"%s\").shall(\"1\", \"%s <= 100 mm\")".formatted(call, limit, input));

        assertThat(finding.utilisation()).isCloseTo(utilisation, within(1e-9));
        assertThat(finding.cautions()).hasSize(cautions);
    }

    @Test
    void theCautionNamesBothAndTheWorkingShowsWhatGoverns() {
        Finding derived = new ScratchPack(rules).judge(".derive(\"a >= b\").shall(\"1\", \"a <= 100 mm\")");
        Finding stated = new ScratchPack(rules).judge(".derive(\"a >= b/2\").shall(\"1\", \"a <= 100 mm\")");

        assertThat(derived.cautions().get(0).en()).contains("states 30 mm", "give 40 mm");
        assertThat(derived.working().steps())
                .extracting(Step::symbol, Step::formula)
                .contains(tuple("a", "b"));
        assertThat(stated.working().inputs()).map(Step::symbol).containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({"a, FAIL", "absent, NEEDS_DATA"})
    void aConditionThatFailsConvictsOnlyWhereTheRequirementIsKnownToApply(String input, Status status) {
        String calls = ".where(\"%s > 0 mm\").where(\"positive(a - b, fail('甲', 'none left')) > 0 mm\")";
        assertThat(new ScratchPack(rules)
                        .judge(calls.formatted(input) + ".shall(\"1\", \"a <= 100 mm\")")
                        .status())
                .isEqualTo(status);
    }

    @Test
    void choicesGoByTheirOrder() {
        assertThat(new ScratchPack(rules)
                        .judge(".derive(\"size >= 'large'\").shall(\"1\", \"size == 'large'\")")
                        .status())
                .isEqualTo(Status.PASS);
        assertThat(new ScratchPack(rules)
                        .judge(".derive(\"size >= 'small'\").shall(\"1\", \"size == 'medium'\")")
                        .status())
                .isEqualTo(Status.PASS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
   bound  | absent >= b                   | bar.absent
   derive | absent >= other               | bar.other
   derive | absent >= outside('无', 'no') | bar.absent
   """)
    void aBlankThatCannotBeDerivedIsAskedFor(String call, String limit, String missing) {
        Finding finding =
                new ScratchPack(rules).judge(".%s(\"%s\").shall(\"1\", \"absent <= 1 mm\")".formatted(call, limit));

        assertThat(finding.status()).isEqualTo(Status.NEEDS_DATA);
        assertThat(finding.missing()).map(Named::key).containsExactly(missing);
    }

    @Test
    void onlyAnInputCanBeLimited() {
        assertThatThrownBy(() -> new ScratchPack(rules).judge(".derive(\"c >= b\").shall(\"1\", \"c <= 1 mm\")"))
                .hasMessageContaining("has no such input c");
        assertThatThrownBy(() -> new ScratchPack(rules).judge(".derive(\"a = b\").shall(\"1\", \"a <= 1 mm\")"))
                .hasMessageContaining("Write input >= formula");
    }

    @Test
    void aReportListsTheStatementsThatPassesRestOn() {
        ScratchPack pack = new ScratchPack(rules)
                .write("facts.drl", """
    declare Project extends Building
    end
    declare Bar extends Member
        a      : Double @Input(unit = "mm")
        braced : Boolean @Input(zh = "有支撑", en = "Braced") @Trusted
    end
    """)
                .rule(".onlyIf(\"not braced\").shall(\"1\", \"a <= 10 mm\")");

        Report report = pack.check(
                "format: 1\nstandard: scratch\nmembers: [{id: B1, type: bar, a: 30, braced: true}, {id: B2, type: bar, a: 30, braced: false}]");

        assertThat(report.trusted()).containsExactly(new Remark(new Text("有支撑：是", "Braced: yes"), List.of("B1")));
    }

    @Test
    void twoClausesThatStateOneRequirementAreOneItem() {
        Report report = new ScratchPack(rules)
                .write("own-choices.csv", "choice,key,zh,en\nrequirement,size,尺寸,size\n")
                .rule(
                        ".should(\"1/a\", \"a <= 10 mm\").states(\"size\").shall(\"1/b\", \"a <= 20 mm\").states(\"size\")")
                .check(ScratchPack.DESIGN);

        assertThat(report.findings())
                .filteredOn(finding -> finding.subject().equals("B1"))
                .extracting(Finding::sameAs, Finding::alsoCited)
                .containsExactly(tuple("B1#1/b", List.of()), tuple(null, List.of(Text.same("1/a"))));
    }

    @Test
    void theHigherRatioLeadsAndPassesStayApart() {
        Report report = new ScratchPack(rules)
                .write("own-choices.csv", "choice,key,zh,en\nrequirement,size,尺寸,size\n")
                .rule(
                        ".shall(\"1/a\", \"a <= 20 mm\").states(\"size\").shall(\"1/b\", \"a <= 10 mm\").states(\"size\")")
                .check(ScratchPack.DESIGN);

        assertThat(report.findings())
                .filteredOn(finding -> finding.sameAs() != null)
                .extracting(Finding::id, Finding::sameAs)
                .containsExactly(tuple("B1#1/a", "B1#1/b"));
    }
}
