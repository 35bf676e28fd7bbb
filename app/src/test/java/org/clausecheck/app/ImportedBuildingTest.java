package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.clausecheck.io.SourceText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What YJK and PKPM say of the whole building is read, and what they print without meaning it is not. */
class ImportedBuildingTest {
    private static final String MASS = "wmass.out";

    @TempDir
    Path folder;

    private Results yjk() {
        return Results.of("yjk-building", folder);
    }

    private static String imported(Results results, String program) {
        return results.imported(program, "--also", "gb50011,gb55000");
    }

    /** Some inputs of one entry of the design, between bars. */
    private String values(String path, String keys) {
        return String.join(
                "|",
                Stream.of(keys.split(" "))
                        .map(new Results(folder).at(path)::text)
                        .toList());
    }

    @Test
    void yjkGivesTheSiteTheActionAndTheFactorsWithTheirLines() {
        assertThat(imported(yjk(), "yjk")).doesNotContain("not understood", "do not allow");

        assertThat(values("building", "structureMaterial siteClass designGroup seismicGrade frameSeismicGrade"))
                .isEqualTo("composite|I1|2|special|2");
        assertThat(values("building", "alphaMax rareAlphaMax characteristicPeriod earthquakeAxes verticalAnalysed"))
                .isEqualTo("0.16|0.9|0.3 s|both|false");
        assertThat(values(
                        "building",
                        "accidentalEccentricity twoWayEarthquake markedTorsion skewDirections notionalLoads"))
                .isEqualTo("true|false|true|2|true");
        assertThat(values("building", "windPressure deadLoadFactor liveLoadFactor windLoadFactor liveLoadLifeFactor"))
                .isEqualTo("0.55 kN/m2|1.3|1.5|1.55|1.1");
        assertThat(values(
                        "building",
                        "seismicLiveFactor seismicGravityFactor horizontalSeismicFactor windWithEarthquake"))
                .isEqualTo("0.5|1.35|1.4|true");
        assertThat(values(
                        "building",
                        "liveReduction2to3 liveReduction4to5 liveReduction6to8 liveReduction9to20 liveReductionOver20"))
                .isEqualTo("0.86|0.71|0.66|0.61|0.56");
        assertThat(values("building", "source")).contains("siteClass=wmass.out:15", "massParticipationY=wzq.out:13");
    }

    @Test
    void thePeriodRatioIsThatOfRigidFloorsEvenWhereTorsionComesFirst() {
        imported(yjk(), "yjk");

        assertThat(values(
                        "building",
                        "torsionPeriod translationalPeriod torsionShare periodX periodY massParticipationX"))
                .isEqualTo("0.9 s|0.8 s|12 %|0.81 s|0.71 s|91.5 %");
    }

    @Test
    void towersAreSummedOrTakenAtTheirWorst() {
        imported(yjk(), "yjk");

        assertThat(values("storeys 3", "deadLoad liveLoad lateralStiffnessX shearCapacityY"))
                .isEqualTo("4000 kN|600 kN|2400000 kN/m|16500 kN");
        assertThat(values("storeys 3", "shearCapacityRatio weakStorey weakStoreyFactor frameFactorX frameFactorY"))
                .isEqualTo("0.9|true|1.25|1.5|1.1");
        assertThat(values("storeys 4", "displacementRatio driftRatio")).isEqualTo("1.4|1.25");
    }

    @Test
    void aStoreyOfLowStrengthIsWeakThoughNotAmplifiedAndItsRatioIsNotRoundedUpToTheLimit() {
        imported(yjk(), "yjk");

        assertThat(values("storeys 2", "shearCapacityRatio weakStorey weakStoreyFactor transferStorey meanDriftX"))
                .isEqualTo("0.648|true|1|true|2.4 mm");
        // An added mass is shaken, but is no load. The totals leave out the basement.
        assertThat(values("storeys 2", "weight deadLoad")).isEqualTo("5570 kN|5000 kN");
        assertThat(values("building", "totalDeadLoad totalLiveLoad")).isEqualTo("13000 kN|2200 kN");
    }

    @Test
    void placeholdersAreNotValues() {
        String out = imported(yjk(), "yjk");

        assertThat(values(
                        "storeys 1",
                        "lateralStiffnessX shearCapacityX shearCapacityRatio meanDriftX displacementRatio"))
                .isEqualTo("||||");
        assertThat(values("storeys 4", "shearCapacityRatio weakStorey outrigger"))
                .isEqualTo("||");
        assertThat(values("storeys 2", "displacementRatio driftRatio")).isEqualTo("1.1|");
        // Printed as 1.00, and at least 0.535 over 0.405.
        assertThat(values("storeys 3", "driftRatio")).isEqualTo("1.32");
        assertThat(out).contains("a ratio of 1.00", "wdisp.out:23");
    }

    @Test
    void pkpmSaysTheSameInItsOwnWords() {
        String out = imported(Results.of("pkpm-building", folder), "pkpm");

        assertThat(out).contains("factors of your own").doesNotContain("not understood");
        assertThat(values(
                        "building",
                        "structureMaterial siteClass designGroup seismicGrade frameSeismicGrade alphaMax rareAlphaMax"))
                .isEqualTo("concrete|III|3|2|none|0.12|0.72");
        assertThat(values("building", "windPressure windWithEarthquake liveReduction9to20 liveReductionOver20"))
                .isEqualTo("0.45 kN/m2|false|0.6|0.55");
        assertThat(values("storeys 1", "liveLoad lateralStiffnessX shearCapacityRatio weakStorey weakStoreyFactor"))
                .isEqualTo("600 kN|1000000 kN/m|0.9|true|1.25");
        assertThat(values("storeys 2", "outrigger frameFactorX frameFactorY")).isEqualTo("true|2|1.2");
    }

    @ParameterizedTest
    @CsvSource({
        "使用自定义地震影响系数曲线, alphaMax rareAlphaMax characteristicPeriod",
        "使用指定风荷载数据, windPressure",
        "采用自定义组合, deadLoadFactor horizontalSeismicFactor",
        "按建模菜单“房间属性”计算活荷载折减系数, liveReduction2to3"
    })
    void whatASwitchPutsOutOfUseIsLeftToBeGiven(String label, String keys) {
        String out = imported(yjk().replacing(MASS, label + ":", label + ": 是\n 其他:"), "yjk");

        assertThat(values("building", keys)).matches("\\|*");
        assertThat(out).contains("may not have used", label);
    }

    @ParameterizedTest
    @CsvSource({
        "wmass.out, Ⅰ1, 上海, building, siteClass, wmass.out:15",
        "wmass.out, 0.160, ****, building, alphaMax, wmass.out:26",
        "wmass.out, 计算水平地震作用, 另行指定, building, earthquakeAxes, wmass.out:8",
        "wmass.out, 转换层所在层号:, 转换层所在层号: 9, storeys 2, transferStorey, wmass.out:5",
        "wmass.out, 7.7760E+003, ******, storeys 3, shearCapacityX, ******",
        "wmass.out, 4.0000E+005(kN/m), 4.0000E+005(tf/m), storeys 2, lateralStiffnessX, tf/m",
        "wzq.out, 0.9000, ******, building, translationalPeriod, wzq.out:3",
        "wzq.out, 88.00, NaN, building, massParticipationY, wzq.out:13",
        "wdisp.out, 1.40, ****, storeys 3, displacementRatio, wdisp.out:6",
        "wv02q.out, 1.300, *****, storeys 3, frameFactorX, wv02q.out:15"
    })
    void whatIsNotUnderstoodIsNamedAndTheRestIsImported(
            String file, String old, String odd, String entry, String key, String named) {
        String out = imported(yjk().replacing(file, old, odd), "yjk");

        assertThat(values(entry, key)).isEmpty();
        assertThat(out.lines().filter(line -> line.contains("not understood")))
                .singleElement()
                .asString()
                .contains(named);
        assertThat(values("building", "designGroup")).isEqualTo("2");
    }

    @Test
    void aRunWithoutEarthquakeOrWindHasNeitherSpectrumNorPressure() {
        imported(yjk().replacing(MASS, "计算水平地震作用", "不计算地震作用").replacing(MASS, "一般计算方式", "不计算风荷载"), "yjk");

        assertThat(values("building", "earthquakeAxes alphaMax horizontalSeismicFactor windPressure"))
                .isEqualTo("none|||");
    }

    @Test
    void aSteelBuildingTakesTheGradeOfSteelFramesAndNotThatOfConcreteWalls() {
        String out = imported(yjk().replacing(MASS, "钢与混凝土混合结构", "有填充墙钢结构"), "yjk");

        assertThat(values("building", "structureMaterial frameSeismicGrade seismicGrade"))
                .isEqualTo("steel|3|");
        assertThat(out).contains("is not the steel frame's");
    }

    @Test
    void ratiosOfSomeOfTheCasesAreNotPassedOffAsTheWorst() {
        String out = imported(yjk().replacing("wdisp.out", "Y- 偶然偏心规定水平力", "竖向恒载"), "yjk");

        assertThat(values("storeys 4", "displacementRatio")).isEmpty();
        assertThat(out).contains("torsional ratios are not imported");
    }

    @Test
    void ratiosWithoutEccentricityAreCautionedInEveryReport() {
        imported(yjk().replacing("wdisp.out", "偶然偏心", "方向"), "yjk");

        assertThat(values("building", "caution")).contains("no accidental eccentricity");
    }

    @Test
    void theTableOfCombinationsGivesTheFactorsThatWmassLacks() {
        Results results = Results.of("yjk", folder);
        results.with("wpj1.out", """
                 Ncm   V-D   V-L   +X-W   X-E   Z-E
                   1  1.30  1.05   1.65    --    --
                   2  0.90    --   1.65    --    --
                   3  1.30  0.65   0.33  -1.40  0.50
                   4  1.30  0.65     --   0.50  1.35
                """ + SourceText.read(results.file("wpj2.out")).text());
        imported(results, "yjk");

        assertThat(values("building", "favourableGravityFactor seismicGravityFactor seismicWindShare"))
                .isEqualTo("0.9|1.3|0.2");
        assertThat(values("building", "horizontalSeismicFactor verticalSeismicFactor accompanyingSeismicFactor"))
                .isEqualTo("1.4|1.35|0.5");
    }
}
