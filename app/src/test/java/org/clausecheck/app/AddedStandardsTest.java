package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import java.util.zip.ZipFile;
import org.clausecheck.app.review.StoredReport;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.app.web.Server;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Report;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shipped general codes and a firm's pack beside a wall standard, through every command. */
class AddedStandardsTest {
    private static final String CODES = "gb50011,gb55000";
    private static final String LEAST_SHEAR = "gb55000:1#55002-4.2.3/x";
    private static final Path FIRM = Product.HOME.resolve("examples/firm-rules");

    /** At 7 degrees the storey must take 0.016 of its 10,000 kN, which is 160 kN. It takes 100 kN along X. */
    private static final String WEAK = """
            format: 1
            name: 二号楼
            standard: tube-bundle-wall
            building: {system: wall, height: 3 m, intensity: 7(0.10g), category: C, periodX: 1 s, periodY: 1 s, torsionPeriod: 0.8 s, translationalPeriod: 1 s}
            storeys:
              - {id: 1, height: 3000, weight: 10000, shearX: 100, shearY: 200, shearFactorX: 1, shearFactorY: 1, weakStorey: false, seismicDrift: 1/400}
            """;

    private static final String NAMING_CODES = WEAK + "also: [gb50011, gb55000]\n";

    @TempDir
    Path folder;

    private Path file(String name, String design) {
        return Product.write(folder.resolve(name), design);
    }

    private static JsonNode finding(JsonNode report, String id) {
        return StreamSupport.stream(report.get("findings").spliterator(), false)
                .filter(finding -> finding.get("id").asText().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No finding " + id));
    }

    @Test
    void threeStandardsThatStateOneRequirementGiveOneViolationUnderTheMandatoryCode() {
        JsonNode report = Command.run(
                        "check",
                        file("a.yaml", NAMING_CODES),
                        "--only",
                        "5.1.1,gb50011:5.2.5,55002-4.2.3",
                        "--format",
                        "json")
                .json();
        assertThat(report.get("standards").findValuesAsText("id"))
                .containsExactly("tube-bundle-wall", "gb50011", "gb55000");
        assertThat(report.at("/summary/violations").asInt()).isEqualTo(1);
        JsonNode item = finding(report, LEAST_SHEAR);
        assertThat(item.get("utilisation").asDouble()).isCloseTo(1.6, within(1e-9));
        assertThat(item.get("force").asText()).isEqualTo("must");
        assertThat(item.get("alsoCited")).hasSize(2);
        assertThat(finding(report, "gb50011:1#5.2.5/x").get("sameAs").asText()).isEqualTo(LEAST_SHEAR);
    }

    @Test
    void aCutBaseShearThatTheWallStandardIgnoresFailsTheGeneralCodes() throws IOException {
        Path cut = file(
                "cut.yaml",
                Files.readString(Product.HOME.resolve("fixtures/steel-plate-wall/composite-complying.yaml"))
                        .replace("shearX: 5200", "shearX: 600"));
        Command alone = Command.run("check", cut, "--scope", "building");
        assertThat(alone.exit()).isZero();
        assertThat(alone.out()).contains("Not checked:", "--also gb50011,gb55000");
        Command together = Command.run("check", cut, "--scope", "building", "--also", CODES, "--format", "json");
        assertThat(together.exit()).isEqualTo(1);
        assertThat(finding(together.json(), LEAST_SHEAR).get("status").asText()).isEqualTo("fail");
    }

    @ParameterizedTest
    @CsvSource({"txt,", "html,", "xml,", "docx,word/document.xml", "xlsx,"})
    void everyReportNamesTheAddedStandardsClause(String extension, String part) throws IOException {
        Path report = folder.resolve("report." + extension);
        assertThat(Command.run("check", file("a.yaml", WEAK), "--also", CODES, "-o", report)
                        .exit())
                .isEqualTo(1);
        assertThat(extension.endsWith("x") ? unzipped(report, part) : Files.readString(report))
                .contains("GB 55002-4.2.3", "GB 50011 5.2.5");
    }

    private static String unzipped(Path file, String part) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (var entry : zip.stream()
                    .filter(entry -> part == null || entry.getName().equals(part))
                    .toList()) {
                text.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    @Test
    void thePeriodRatioIsAFigureAndNoFinding() {
        assertThat(Command.run("check", file("a.yaml", NAMING_CODES)).out())
                .containsPattern("(?is)Figures.*period.*0\\.8");
    }

    @Test
    void explainAndCompareCoverTheAddedStandards() {
        Path weak = file("a.yaml", WEAK);
        assertThat(Command.run("explain", weak, "1", "55002-4.2.3", "--also", CODES)
                        .out())
                .contains("100 kN < 160 kN");
        Path mended = file("b.yaml", WEAK.replace("shearX: 100", "shearX: 170"));
        assertThat(Command.run("compare", weak, mended, "--also", CODES).out()).contains("55002-4.2.3");
    }

    @Test
    void theWorkbookAndTheSchemaHoldTheInputsOfAllStandards() throws IOException {
        assertThat(Command.run("schema", "tube-bundle-wall", "--also", CODES).out())
                .contains("horizontalSeismicFactor", "plateThickness");
        Path template = folder.resolve("template.xlsx");
        Command.run("template", "tube-bundle-wall", "--also", CODES, "-o", template);
        assertThat(unzipped(template, null)).contains("horizontalSeismicFactor", "gb55000");

        Path workbook = folder.resolve("a.xlsx");
        Path design = file("a.yaml", NAMING_CODES.replace("category: C", "category: C, horizontalSeismicFactor: 1.3"));
        assertThat(Command.run("convert", design, "-o", workbook).err()).isEmpty();
        JsonNode report = Command.run("check", workbook, "--format", "json").json();
        assertThat(finding(report, "gb55000:building#55002-4.3.2/horizontal")
                        .get("utilisation")
                        .asDouble())
                .isCloseTo(1.4 / 1.3, within(1e-9));
    }

    @Test
    void aStoredReportKeepsItsStandardsAndFigures() throws IOException {
        Report report = Product.check(NAMING_CODES);
        StoredReport stored = StoredReport.unpack(StoredReport.pack(report));
        assertThat(stored.standards()).isEqualTo(report.standards());
        assertThat(stored.figures()).isNotEmpty().isEqualTo(report.figures());
        assertThat(Product.finding(stored, LEAST_SHEAR).alsoCited()).hasSize(2);
    }

    @Test
    void theWorkbenchAddsTheStandardsThatAProgramNames() throws IOException {
        try (Workbench workbench = new Workbench(folder.resolve("data"), FIRM);
                Server server = new Server(workbench, InetAddress.getLoopbackAddress(), 0, "", Language.EN)) {
            Client client = new Client(server.port());
            assertThat(client.post("/api/check", WEAK).json().get("standards")).hasSize(1);
            assertThat(finding(client.post("/api/check?also=" + CODES, WEAK).json(), LEAST_SHEAR)
                            .get("status")
                            .asText())
                    .isEqualTo("fail");
            String submission = client.submit(client.newProject() + "/submissions?also=" + CODES, WEAK);
            assertThat(client.get(submission.replace("/api", "")).text()).contains("55002-4.2.3");
        }
    }

    @Test
    void aFirmsPackIsSoundAndStricterThanTheStandard() {
        for (String tool : List.of("lint", "test")) {
            assertThat(Command.run("rules", tool, "house-rules", "--rules", FIRM)
                            .exit())
                    .isZero();
        }
        // 1/400 meets the standard's 1/350, but not the firm's 1/500.
        JsonNode report = Command.run(
                        "check", file("a.yaml", WEAK), "--rules", FIRM, "--also", "house-rules", "--format", "json")
                .json();
        assertThat(finding(report, "1#3.4.2/frequent").get("status").asText()).isEqualTo("pass");
        assertThat(finding(report, "house-rules:1#1").get("utilisation").asDouble())
                .isCloseTo(1.25, within(1e-9));
    }
}
