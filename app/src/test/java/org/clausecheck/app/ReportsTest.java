package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.clausecheck.app.report.Tally;
import org.clausecheck.app.report.html.MathMl;
import org.clausecheck.domain.Language;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Document;

class ReportsTest {
    private static final String HOSTILE = "=1+1<script>document.title='run'</script>";
    private static final Path TOWER = Product.HOME.resolve("fixtures/tube-bundle-wall/faulty.yaml");

    @TempDir
    Path folder;

    private Path oneWall() {
        return Product.write(
                folder.resolve("d.yaml"),
                Product.ONE_WALL
                        .replace("id: W1", "id: \"" + HOSTILE.replace("/", "") + "\"")
                        .replace("一号楼", "\"" + HOSTILE + "\\u0007\""));
    }

    private Path report(Path design, String name, Object... more) {
        Command run = Command.run(Stream.concat(Stream.of("check", design, "-o", folder.resolve(name)), Stream.of(more))
                .toArray());
        assertThat(run.exit()).as(run.err()).isEqualTo(1);
        return folder.resolve(name);
    }

    private static void assertCarriesItsBasis(String text, Path design) {
        JsonNode json = Command.run("check", design, "--format", "json").json();
        assertThat(text)
                .contains(Stream.of(
                                "/productVersion",
                                "/design/sha256",
                                "/standard/sha256",
                                "/standard/status",
                                "/assumptions/0/text",
                                "/readings/0/text")
                        .map(field -> json.at(field).asText())
                        .toList())
                .contains("design stage");
    }

    @Test
    void theBookTypesetsFiltersAndKeepsUsersTextAsText() {
        try (Browser browser = new Browser()) {
            browser.driver.get(report(oneWall(), "book.html").toUri().toString());

            assertThat(browser.driver.getTitle()).startsWith(HOSTILE);
            assertThat(browser.all("script")).hasSize(1);
            assertCarriesItsBasis(browser.one("main").getDomProperty("textContent"), oneWall());
            assertThat(browser.all(".calculation mfrac")).isNotEmpty();
            WebElement steel = browser.one(".section .steel");
            assertThat(List.of(steel.getDomAttribute("width"), steel.getDomAttribute("height")))
                    .containsExactly("1800.0", "150.0");
            assertThat(browser.all(".calculation .plot .unmet circle")).isNotEmpty();
            browser.one("#search").sendKeys("6.2.11");
            assertThat(browser.all(".ledger tr[data-tones]:not([hidden])")).hasSize(1);
            assertThat(browser.all(".check:not([hidden])")).isEmpty();
            assertThat(browser.complaints()).isEmpty();

            browser.driver.manage().window().setSize(new Dimension(728, 900));
            browser.driver.get(report(TOWER, "tower.html", "--lang", "zh", "--member", "W1@7")
                    .toUri()
                    .toString());
            browser.driver.executeScript("document.body.className = ''");
            // The reader's own font first, then the widest that are commonly installed.
            for (String font : List.of("", "Noto Sans CJK SC", "DejaVu Serif", "monospace")) {
                browser.driver.executeScript(
                        "document.querySelectorAll('math').forEach(e => e.style.fontFamily = arguments[0])", font);
                assertThat(
                                browser.driver.executeScript(
                                        "return [...document.querySelectorAll('html, .step div')].filter(e => e.scrollWidth > e.clientWidth + 2).map(e => e.textContent.slice(0, 200))"))
                        .as("what is wider than the text of an A4 page in the font '%s'", font)
                        .isEqualTo(List.of());
            }
            assertThat(browser.all(".heat .fail")).isNotEmpty();
            assertThat(browser.one("#overview .plot").getText()).contains("限值 1/400");
            assertThat(browser.one("main").getDomProperty("textContent")).contains("W1@7/long");
        }
    }

    @Test
    void theOpinionHasOneItemForAClauseWithItsMembersAndEmptyColumnsForTheReply() throws IOException {
        try (XWPFDocument opinion = new XWPFDocument(Files.newInputStream(report(TOWER, "o.docx")))) {
            List<List<String>> rows = opinion.getTables().get(1).getRows().stream()
                    .map(row -> row.getTableCells().stream()
                            .map(cell -> cell.getText())
                            .toList())
                    .toList();
            assertThat(rows.get(1).get(4)).isEqualTo("Mandatory national code");
            assertThat(rows)
                    .filteredOn(row -> row.get(3).endsWith("3.2.5"))
                    .singleElement()
                    .satisfies(row -> {
                        assertThat(row.get(1)).contains("W3/north (storey 25)", "W3/web (storey 25)");
                        assertThat(row.get(2)).contains("C25 → C30");
                        assertThat(row.subList(4, 7)).containsExactly("Shall", "", "");
                    });
        }
        try (XWPFWordExtractor text =
                new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(report(oneWall(), "o.docx"))))) {
            assertCarriesItsBasis(text.getText(), oneWall());
            assertThat(text.getText()).contains(HOSTILE, "Information missing");
        }
    }

    @Test
    void theWorkbookHasARowForEachFindingAndNoFormula() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(report(oneWall(), "f.xlsx")))) {
            List<Cell> cells = new ArrayList<>();
            workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
            assertThat(cells).noneMatch(cell -> cell.getCellType() == CellType.FORMULA);
            assertCarriesItsBasis(cells.toString(), oneWall());
            assertThat(workbook.getSheet("Findings").getLastRowNum())
                    .isEqualTo(Product.check(Product.ONE_WALL).findings().stream()
                            .filter(finding -> finding.sameAs() == null)
                            .count());
            assertThat(workbook.getSheet("Findings").getCTWorksheet().isSetAutoFilter())
                    .isTrue();
            assertThat(workbook.getSheet("Inputs needed").getLastRowNum()).isPositive();
        }
        assertThat(Command.run("check", oneWall(), "--format", "xlsx").err()).contains("-o report.xlsx");
    }

    @Test
    void junitFailsOnAViolationAndErrsOnWhatIsUndecided() throws Exception {
        Document xml = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(report(oneWall(), "r.xml").toFile());
        Tally tally = Tally.of(Product.check(Product.ONE_WALL));

        assertThat(xml.getElementsByTagName("failure").getLength()).isPositive().isEqualTo(tally.violations());
        assertThat(xml.getElementsByTagName("error").getLength())
                .isPositive()
                .isEqualTo(tally.needsData() + tally.outsideScope());
        assertThat(xml.getDocumentElement().getAttribute("tests"))
                .isEqualTo(String.valueOf(xml.getElementsByTagName("testcase").getLength()));
        assertCarriesItsBasis(Files.readString(folder.resolve("r.xml")), oneWall());
    }

    @Test
    void explainShowsPassesAndSaysWhyAClauseDoesNotApply() {
        Path design = Product.write(folder.resolve("d.yaml"), Product.ONE_WALL);

        assertThat(Command.run("explain", design, "W1").out())
                .contains("6.2.11", "pass (", "remedy:", "Its rules are only for");
        assertThat(Command.run("explain", design, "W1", "6.2.10").out())
                .contains("not applicable")
                .doesNotContain("6.2.11");
        assertThat(Command.run("explain", design, "W1", "3.4.1").out()).contains("Does not apply to W1");
        assertThat(Command.run("explain", design, "W7").err()).contains("no subject 'W7'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a - (b - c)|a−(b−c)",
                "a * (b + c)|a·(b+c)",
                "(a + b)^2|(a+b)2",
                "2 * -3 kN|2·(−3\u2009kN)",
                "gamma_RE <= 1.5e3|γRE≤1.5×103",
                "x == '<b>'|x=‘&lt;b&gt;’",
                "1 + ?<|1 + ?&lt;"
            })
    void typesettingKeepsBracketsAndEscapes(String formula, String read) {
        assertThat(new MathMl(Language.EN).formula(formula).replaceAll("<[^>]*>", ""))
                .isEqualTo(read);
    }
}
