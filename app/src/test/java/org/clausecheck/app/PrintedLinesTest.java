package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line of a pier's record in wpj and wwnl is read, or is known not to matter, or is reported. */
class PrintedLinesTest {
    private static final String PIER = """
             N-WC=   1 (I=    11 J=    12) B*H*Lwc(m)= 0.20*  2.00*  3.00
             aa=  40(mm) Nfw= 3 Rcw= 30.0
                  Nu=    -400. Uc=  0.200
             (  1)M=     60. N=    -520.  As=   280.
            """;

    @TempDir
    Path folder;

    private Results results;

    @BeforeEach
    void start() {
        results = new Results(folder);
    }

    private List<String> rows(String keys) {
        return Results.values(results.at("members P1@1").items("forces"), keys);
    }

    @Test
    void linesWithTwoMomentsAreRowsAndFailTheWall() {
        results.with("wmass.out", " 地下室层数: 0\n 层号 塔号 层高 累计高度\n 1 1 3.000 3.000\n")
                .with("wpj1.out", Results.COMBINATIONS + """
                  N-WC=1 (I=1000001 J=1000002) B*H*U*T*D*F*Lwc(m)=0.15*1.80*0.60*0.15*0.00*0.00*3.00
                  Nfw=2 Rcw=40.0
                  (  2)M=    -300.0 V=     120.0 λw= 1.400
                       Nu=   -3500.0 Uc=0.35
                  (  2)Mx=     600.0 My=      80.0 N=  -12000.0 AsSTop=     150.0
                  (  2)Mx=     650.0 My=      70.0 N=  -12000.0 AsSBtm=     150.0
                  (  3)V=     180.0 N=   -2500.0 Ash=     100.0
                """)
                .imported("yjk");

        assertThat(rows("N Mx My")).contains("12000 600 80", "12000 650 70");
        assertThat(results.at("members P1@1").text("shape"))
                .as("it has a flange of which the file tells too little")
                .isEmpty();
        Product.replace(
                results.design(),
                "plateThickness: null\n    steel: null\n    forming: null",
                "plateThickness: 4\n    steel: Q345B\n    forming: cold-formed");
        Product.replace(
                results.design(),
                "forcesAmplified: false",
                "forcesAmplified: false\n  system: wall\n  height: 30 m\n  intensity: 7(0.10g)\n  category: C\n  safetyClass: 2");
        assertThat(Product.finding(Product.check(Product.tree(results.design())), "P1@1#6.2.3")
                        .utilisation())
                .isCloseTo(1.70, within(0.005));
    }

    @Test
    void aPierThatIsDesignedAsAColumnHasAllItsLines() {
        String out = results.with("WPJ1.OUT", PIER.replace("M= ", "Mx= ") + """
                 RLIVE=  1.00  混凝土墙-柱
                 (  8)My=      25. N=    -610.  Asy=   500.
                 (  1)Vx=      10. N=    -550. Ashx=   95.0
                """).imported("pkpm", "--seismic", "^8");

        assertThat(rows("situation N Mx My V"))
                .containsExactly("persistent 520 60 25 10", "seismic 610 60 25 10", "persistent 550 60 25 10");
        assertThat(out).doesNotContain("not understood");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(***)M=  70. N= -9000. As= 0.|9000 70",
                "**整体稳定验算超限 ( 2)N= -7919 > 1.2*Ec*Imin/h/h= 6220|7919 60",
                "( 2)q= 3000. > Ec*(T**3)/(Lo**2)/10= 2500.|6000 60",
                "Nu= -900. Uc= 0.3|900 60",
                "竖向力PN= -300. 面外水平压力PL= 116. 最大弯矩Mv= 184. Asv= 3150.0(mm2/M)|600 60 368"
            })
    void aForceIsReadWhereverARecordPrintsIt(String line, String row) {
        assertThat(results.with("WPJ1.OUT", PIER + line + "\n").imported("pkpm"))
                .doesNotContain("not understood");
        assertThat(rows("N Mx My")).contains(row);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(  4)Nmax= -9000.",
                "(  4)M= ******* N= -700.",
                "(  4)M= 5. N= -700. T= 300.",
                "钢板组合剪力墙",
                "** (  4)Nd= -9000. > 8000.",
                "** 轴压比超限 Nmax= -9000. > 8000.",
                "** (  4)Nt= 9000. As= 100.",
                "** (  4)N= -9000. M=*******"
            })
    void anyOtherLineCautionsItsPierAndIsNamed(String line) {
        assertThat(results.with("WPJ1.OUT", PIER + line + "\n").imported("pkpm"))
                .containsPattern("not understood.*WPJ1.OUT:5");
        assertThat(Product.check(Product.tree(results.design())).cautions())
                .anyMatch(remark -> remark.subjects().equals(List.of("P1@1"))
                        && remark.text().en().startsWith("WPJ1.OUT:5 is not understood"));
    }

    @Test
    void aLineThatBreaksARecordOfWwnlLosesNoLoadCaseAfterIt() {
        String out = Results.of("yjk", folder)
                .replacing("wwnl2.out", "  (   +WX)       0.0      20.0", "\n  第 2 页\n  (   +WX)       0.0      20.0")
                .imported("yjk");

        assertThat(out).contains("wwnl2.out:6", "agree with 2 of the 2");
        assertThat(results.at("members P1@2 limbs P1").text("caution")).contains("wwnl2.out:6");
        assertThat(results.at("members P1@2 limbs P1 forces 1/bottom").text("N"))
                .isEqualTo("1540");
    }

    @Test
    void aLoadCaseThatNoCombinationHasIsNamed() {
        assertThat(Results.of("yjk", folder)
                        .replacing("wwnl2.out", " N-WC =2", "  (  SOIL) 0 0 -900 0 0 0 0\n N-WC =2")
                        .imported("yjk"))
                .contains("SOIL (wwnl2.out:9)");
    }

    @Test
    void loadCasesOfAnotherRunAreNotGivenToAPier() {
        assertThat(Results.of("yjk", folder)
                        .replacing("wwnl2.out", "Node-i=2000001", "Node-i=2000005")
                        .imported("yjk"))
                .containsPattern("other nodes or lengths.*wpj2.out:5");
        assertThat(results.at("members P1@2 limbs P1").items("forces"))
                .allMatch(row -> row.id().contains("printed"));
    }

    @Test
    void everyMemberIsCountedAndWhatIsMissingCautionsEveryReport() {
        String out = results.with("WMASS.OUT", " 地下室层数: MBASE= 0\n 层号 塔号 层高 累计高度\n 1 1 3.000 3.000\n 2 1 3.000 6.000\n")
                .with(
                        "WPJ1.OUT",
                        " N-C= 1 (1)B*H(mm)= 400* 400\n" + PIER
                                + " N-WC= 2 (弧墙) R=5.0\n N-B= 1\n N-B= 2\n N-WB= 1\n N-G= 1\n")
                .with("WPJ3.OUT", PIER)
                .imported("pkpm");

        assertThat(out)
                .containsPattern("earlier run.*WPJ3.OUT")
                .contains("WPJ1.OUT:6")
                .endsWith("""
                wall piers: 1 read, 2 not read (1: the first line of the record is not understood; 1: wmass.out does not list their storey)
                coupling beams: 0 read, 1 not read (only walls are imported)
                columns: 0 read, 1 not read (only walls are imported)
                beams: 0 read, 2 not read (only walls are imported)
                braces: 0 read, 1 not read (only walls are imported)
                """);
        assertThat(Command.run("check", results.design()).out())
                .contains("neither imported nor checked: 2", "1 read, 2 not read");
    }

    @Test
    void aRemarkAfterASecondTowersRowShiftsNoColumn() {
        results.with(
                        "WMASS.OUT",
                        " 地下室层数: MBASE= 0\n 层号 塔号 层高 累计高度\n 1 1 3.000 3.000\n 2 1 3.000 6.000\n   2 3.000 6.000\n")
                .with("WZQ.OUT", """
                 各层 X 方向的作用力(CQC)
                 Floor  Tower   Fx   Vx (分塔剪重比)  Mx
                  2   1   50.00   200.00( 1.50%)   900.00
                      2   50.00   150.00( 1.50%)   900.00
                  1   1   50.00   500.00( 1.50%)   900.00
                 各楼层地震剪力系数调整情况
                   层号     塔号     X向调整系数      Y向调整系数
                    1        1          1.000             1.000
                    2        1          1.100             1.300      :本层剪力偏小,已调整
                             2          1.200             1.050      :本层剪力偏小,已调整
                """)
                .imported("pkpm");

        assertThat(Results.values(List.of(results.at("storeys 2")), "shearX shearFactorX shearFactorY"))
                .containsExactly("350 kN 1.1 1.05");
    }

    @Test
    void aValueThatThePackWouldRefuseIsLeftToBeGiven() {
        assertThat(results.with("WPJ1.OUT", PIER.replace("30.0", "33.0").replace("2.00", "0.05"))
                        .imported("pkpm"))
                .contains("length 50 mm (WPJ1.OUT:1)", "concrete C33");
        assertThat(results.walls("thickness length concrete")).containsExactly("200 mm");
    }
}
