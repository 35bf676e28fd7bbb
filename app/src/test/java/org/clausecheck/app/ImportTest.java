package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.domain.Tree;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The importers on small files in the programs' layouts, saved as the programs save them. */
class ImportTest {
    @TempDir
    Path folder;

    private Path results(String program) throws IOException {
        Path results = Files.createDirectories(folder.resolve("设计结果"));
        for (Path file : Product.files(
                Product.HOME.resolve("app/src/test/resources/analysis").resolve(program))) {
            Files.writeString(
                    results.resolve(file.getFileName()),
                    Files.readString(file).replace("\n", "\r\n"),
                    Charset.forName("GBK"));
        }
        return results;
    }

    private Command imported(String program, Path results, Object... more) {
        return Command.run(Stream.concat(
                        Stream.of("import", program, results, "--standard", "tube-bundle-wall", "-o", design()),
                        Stream.of(more))
                .toArray());
    }

    private Path design() {
        return folder.resolve("design.yaml");
    }

    private Tree.Mapping at(String path) {
        return Trees.at(Product.tree(design()), path);
    }

    private static List<String> values(Tree.Mapping entry, String keys) {
        return Stream.of(keys.split(" ")).map(entry::text).toList();
    }

    @Test
    void yjkGivesTheBuildingAndItsStoreysWithTowersTakenTogether() throws IOException {
        Command run = imported("yjk", results("yjk"));

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("several towers", "no wv02q.out", "plateThickness", "building.height");
        // 1.2 × 9000 + 1.4 × 1600 above the basement, and 5 × 13040 × 6.2².
        assertThat(values(at("building"), "system intensity totalGravityLoad stiffnessX forcesAmplified height"))
                .containsExactly("frame-wall", "7(0.15g)", "13040 kN", "2506288 kN*m2", "false", "");
        assertThat(values(at("storeys 1"), "height basement")).containsExactly("4000 mm", "true");
        assertThat(values(at("storeys 2"), "basement seismicDrift windDrift"))
                .containsExactly("false", "1/1200", "1/1500");
        assertThat(values(at("storeys 3"), "height weight seismicDrift shearX"))
                .containsExactly("3200 mm", "4300 kN", "1/800", "270 kN");
    }

    @Test
    void yjkLoadCasesAreCombinedAtBothEndsAndAgreeWithThePrintout() throws IOException {
        assertThat(imported("yjk", results("yjk")).out()).contains("agree with 2 of the 2 lines");

        String forces = "members P1@2 limbs P1 forces ";
        assertThat(values(at(forces + "1/bottom"), "situation N Mx My V"))
                .containsExactly("persistent", "1540", "35", "2.6", "13");
        // With an earthquake the live load is the unreduced one: 1300 + 0.65 × 200 + 15 + 420.
        assertThat(values(at(forces + "2/bottom"), "situation N Mx V"))
                .containsExactly("seismic", "1865", "323.2", "159");
        assertThat(at(forces + "2/top").text("Mx")).isEqualTo("-159");
    }

    @Test
    void aPrintedForceThatTheCombinationsMissIsCheckedToo() throws IOException {
        Path results = results("yjk");
        Product.replace(results.resolve("wpj2.out"), "-1540.0", "-2540.0");

        assertThat(imported("yjk", results).out()).contains("agree with 1 of the 2 lines");
        assertThat(at("members P1@2 limbs P1 forces 1/printed-1").text("N")).isEqualTo("2540");
    }

    @Test
    void piersThatShareANodeAreLimbsAndAFreeOneSaysSo() throws IOException {
        imported("yjk", results("yjk"));

        assertThat(at("members P1@2").text("shape")).isEqualTo("L");
        assertThat(values(at("members P1@2 limbs P2"), "thickness length concrete gravityAxialForce"))
                .containsExactly("200 mm", "1000 mm", "C40", "660 kN");
        assertThat(at("members P3@2").text("caution")).contains("free straight wall", "end columns");
    }

    @Test
    void whatTheUserAddedSurvivesARunThatRenumbersAndChangesPiers() throws IOException {
        Path results = results("yjk");
        imported("yjk", results);
        Product.replace(design(), "plateThickness: null", "plateThickness: 5");
        Product.replace(design(), "shape: L", "shape: L\n    exterior: true");
        for (String file : List.of("wpj2.out", "wwnl2.out")) {
            Path path = results.resolve(file);
            Product.write(
                    path,
                    SourceText.read(path)
                            .text()
                            .replaceAll("(N-WC ?=)1", "$19")
                            .replace("2000008", "2000009")
                            .replace("-1320.0", "-1400.0"));
        }

        assertThat(imported("yjk", results).out()).containsPattern("No longer matched.*\\s+P3@2");
        assertThat(at("details T200").text("plateThickness")).isEqualTo("5");
        assertThat(at("members P1@2").text("exterior")).isEqualTo("true");
        assertThat(at("members P1@2 limbs P1").text("gravityAxialForce")).isEqualTo("1400 kN");
        assertThat(folder.resolve("design.yaml.bak"))
                .content(StandardCharsets.UTF_8)
                .contains("1320 kN");
    }

    @Test
    void pkpmFindingsCautionThatTheirForcesOnlyGovernedAndShowTheirLines() throws IOException {
        Command run = imported("pkpm", results("pkpm"), "--seismic", "^3");

        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(at("building").text("intensity")).isEqualTo("8(0.30g)");
        assertThat(at("building analysis").text("damping")).isEqualTo("0.04");
        assertThat(values(at("members P1@1 forces 31/printed-4"), "situation N Mx V"))
                .containsExactly("seismic", "2100", "-420", "150");
        Product.replace(
                design(),
                "plateThickness: null\n    steel: null\n    forming: null",
                "plateThickness: 4\n    steel: Q345\n    forming: cold-formed");
        Product.replace(design(), "system: wall", "system: wall\n  height: 30 m\n  category: C\n  safetyClass: 2");
        assertThat(Command.run("check", design(), "--only", "6.2.3", "--steps", "all", "--format", "json")
                        .out())
                .contains("not all combinations", "WPJ1.OUT:1", "WPJ1.OUT:3");
    }

    @Test
    void anUnknownLayoutIsRefusedWithItsLineAndWritesNothing() throws IOException {
        Path results = results("yjk");
        Product.replace(results.resolve("wwnl2.out"), "-1000.0", "*******");

        Command run = imported("yjk", results);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("wwnl2.out:6", "layout is unknown");
        assertThat(design()).doesNotExist();
        assertThat(imported("pkpm", results).err()).contains("this is that of YJK");
    }

    @Test
    void etabsColumnsHaveTheirOwnUnitsAndEnvelopesArePairedAtTheirWorst() throws IOException {
        Path tables = folder.resolve("tables.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(tables)) {
            Sheets.fill(workbook.createSheet("Pier Section Properties"), """
                    TABLE:  Pier Section Properties
                    Story,Pier,AxisAngle,Width Bottom,Thickness Bottom,Width Top,Thickness Top,CG Bottom X,CG Bottom Y,CG Bottom Z,CG Top Z
                    ,,deg,mm,mm,mm,mm,m,m,m,m
                    L1,A,0,2000,200,2000,180,1,0,0,3.3
                    """);
            Sheets.fill(workbook.createSheet("Pier Forces"), """
                    TABLE:  Pier Forces
                    Story,Pier,Output Case,Case Type,Step Type,Location,P,V2,M2,M3
                    ,,,,,,tonf,kN,kN-m,kN-m
                    L1,A,EQ,Combination,Max,Bottom,10,50,1,300
                    L1,A,EQ,Combination,Min,Bottom,-100,-70,-2,-200
                    L1,A,Dead,LinStatic,,Bottom,-40,0,0,0
                    """);
            workbook.write(out);
        }

        assertThat(imported("etabs", tables, "--seismic", "EQ").out()).contains("single load cases");
        assertThat(at("storeys L1").text("height")).isEqualTo("3300 mm");
        assertThat(at("members A@L1").text("thickness")).isEqualTo("180 mm");
        assertThat(at("members A@L1").text("caution")).contains("not concurrent");
        assertThat(at("members A@L1").items("forces"))
                .map(row -> String.join(" ", values((Tree.Mapping) row, "N Mx V")))
                .containsExactly("980.665 -200 -70", "980.665 300 -70", "-98.0665 -200 -70", "-98.0665 300 -70");
    }
}
