package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntakeTest {
    private static final List<String> CLEAN = Product.digest(Product.check(Product.ONE_WALL));

    private static List<Problem> problemsOf(String yaml) {
        return org.junit.jupiter.api.Assertions.assertThrows(RefusedException.class, () -> Product.check(yaml))
                .problems();
    }

    @Test
    void allFaultsComeAtOnceWithLinePathAndRemedy() {
        List<Problem> problems = problemsOf(Product.ONE_WALL
                .replace("storey: 1", "storey: 9")
                .replace("length: 1800 mm", "length: 1.8")
                .replace("plateThickness: 4 mm", "plateThickness: 80 mm")
                .replace("concrete:", "concreet:")
                .replace("V: 600 kN", "V: 600 mm")
                .replace("id: C2, situation: seismic", "id: C2, situation: quake"));
        assertThat(problems)
                .extracting(problem -> problem.kind() + " " + problem.place().line() + " " + problem.path())
                .containsExactly(
                        "reference 10 members[W1].storey",
                        "implausible 13 members[W1].length",
                        "cross-check 14 members[W1].plateThickness",
                        "unknown-key 17 members[W1].concreet",
                        "unit 20 members[W1].forces[C1].V",
                        "value 21 members[W1].forces[C2].situation");
        assertThat(problems.get(3).message().en()).contains("'concrete'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "format: 1|format: 2|format",
                "tube-bundle-wall|tube|standard",
                "type: wall|type: waal|type",
                "storey: 1|note: none|required",
                "id: C2|id: C1|id",
                "N: 5200 kN|N: '5,200'|ambiguous",
                "N: 5200 kN|N: .nan|value",
                "length: 1800 mm|thickness: 1800 mm|duplicate-key",
                "thickness: 150 mm|thickness: [150]|shape",
                "thickness: 150 mm|use: nothing|reference",
                "thickness: 150 mm|thickness: *none|syntax",
                "storeys:|storeys: [|syntax",
                "thickness: 150 mm|N_u: 9000|unknown-key",
                "name: 一号楼|none: [wall]|cross-check",
                "storey: 1|storeys: 1..4|reference"
            })
    void refuses(String old, String replacement, String kind) {
        assertThat(problemsOf(Product.ONE_WALL.replace(old, replacement)))
                .extracting(Problem::kind)
                .contains(kind);
    }

    @Test
    void refusesASecondMemberWithTheSameId() {
        assertThat(problemsOf(Product.ONE_WALL + "  - {id: W1, type: wall, storey: 1, shape: L}\n"))
                .extracting(Problem::kind)
                .containsExactly("id");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "GBK, false"})
    void readsAFileAsWindowsSavesIt(String charset, boolean marked) {
        String typed = Product.ONE_WALL
                .replace("\n", "\r\n")
                .replace("straight", "一字形")
                .replace("category: C", "category: 丙类")
                .replace("safetyClass: 2", "safetyClass: 二级")
                .replace("7(0.10g)", "7度（0.1g）")
                .replace("true", "是")
                .replace("C40", "c40")
                .replace("150 mm", "１５０ｍｍ")
                .replace("kN*m", "KN.m");
        byte[] bytes = ((marked ? "\uFEFF" : "") + typed).getBytes(Charset.forName(charset));
        assertThat(Product.digest(Product.CHECKER.check("design.yaml", bytes, CheckOptions.DEFAULT)))
                .isEqualTo(CLEAN);
    }

    @Test
    void anEmptyValueIsMissingAndNeverZero() {
        assertThat(Product.finding(Product.check(Product.ONE_WALL.replace("3500 kN", "")), "W1#6.3.3")
                        .missing())
                .extracting(Named::key)
                .containsExactly("wall.gravityAxialForce");
    }

    @Test
    void aDesignWithNoMembersIsStillJudged() {
        Report report = Product.check(Product.ONE_WALL
                .substring(0, Product.ONE_WALL.indexOf("members:"))
                .replace("87 m", "187 m"));
        assertThat(Product.finding(report, "building#3.1.3").status()).isEqualTo(Status.FAIL);
        assertThat(report.notDescribed()).extracting(Named::key).contains("limb");
    }

    @Test
    void detailsRangesAndAnchorsStateThingsOnce() {
        Report report = Product.check("""
                format: 1
                standard: tube-bundle-wall
                storeys: [{id: F1..F3, height: &usual 3000}, {id: top, height: *usual}]
                details:
                  base: &base {type: wall, shape: straight, plateThickness: 4}
                  thick: {use: base, plateThickness: 8}
                members:
                  - {id: A, use: thick, storeys: F2..top, thickness: 100, byStorey: {F3..top: {plateThickness: 5}, top: {plateThickness: 2}}}
                  - {<<: *base, id: B, storey: F1}
                """);
        assertThat(report.findings())
                .filteredOn(finding -> finding.check().equals("6.3.5/thickness"))
                .extracting(finding -> finding.subject() + " " + finding.utilisation())
                .containsExactly("A@F2 0.5", "A@F3 0.8", "A@top 2.0", "B 1.0");
        assertThat(Product.finding(report, "A@top#6.1.4/storey-height").utilisation())
                .isEqualTo(1.0);
    }
}
