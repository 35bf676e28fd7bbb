package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.importer.Import;
import org.clausecheck.app.importer.Reimport;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** "What you had added is kept" is a promise. */
class ReimportTest {
    private static final String FORCES = "wall-forces";

    @TempDir
    Path folder;

    private Results results;
    private Path workbook;

    @BeforeEach
    void start() {
        results = Results.of("yjk", folder);
        workbook = folder.resolve("design.xlsx");
    }

    private String imported() {
        return results.importedTo(workbook, "yjk", "tube-bundle-wall");
    }

    private Tree.Mapping at(String path) {
        return Trees.at(Designs.read(workbook).root(), path);
    }

    private static void comment(Cell cell, String text) {
        Comment comment = cell.getSheet()
                .createDrawingPatriarch()
                .createCellComment(cell.getSheet()
                        .createDrawingPatriarch()
                        .createAnchor(
                                0,
                                0,
                                0,
                                0,
                                cell.getColumnIndex(),
                                cell.getRowIndex(),
                                cell.getColumnIndex() + 2,
                                cell.getRowIndex() + 2));
        comment.setString(cell.getSheet().getWorkbook().getCreationHelper().createRichTextString(text));
        cell.setCellComment(comment);
    }

    private static List<String> outcomes(Path design) {
        return DesignFile.check(design, Product.CHECKER, CheckOptions.DEFAULT).findings().stream()
                .map(finding -> finding.id() + " " + finding.status() + " " + finding.utilisation())
                .toList();
    }

    @Test
    void aWorkbookOfTheFirstReleaseKeepsItsSheetColumnAndCommentTwice() throws IOException {
        Path released = Product.HOME.resolve("app/src/test/resources/formats/imported-workbook-1.xlsx");
        Files.copy(released, workbook);

        assertThat(imported() + imported())
                .contains("What you had added is kept")
                .doesNotContain("No longer matched");

        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(book.getSheet("#mycalc").getRow(0).getCell(1).getCellFormula())
                    .isEqualTo("2*3");
            assertThat(Sheets.cell(book, "storey", 1, "#checked by").getStringCellValue())
                    .isEqualTo("Zhang");
            assertThat(Sheets.cell(book, "storey", 1, "id")
                            .getCellComment()
                            .getString()
                            .getString())
                    .isEqualTo("MINE: see drawing 12");
        }
        assertThat(folder.resolve("design.xlsx.1.bak")).hasSameBinaryContentAs(released);
    }

    @Test
    void formulasUnitsAndCellsBesideTheForcesStayTrueWhenTheValuesChange() throws IOException {
        imported();
        Sheets.edit(workbook, book -> {
            Sheets.blank(book, "details", 1, "plateThickness")
                    .setCellFormula("limb!"
                            + Sheets.cell(book, "limb", 1, "gravityAxialForce").getAddress() + "/200");
            Sheets.blank(book, "limb", 2, "gravityAxialForce").setCellFormula("660*1.1");
            Sheets.blank(book, "limb", 0, "length").setCellValue("Length (m)\nlength");
            Sheets.blank(book, "limb", 1, "length").setCellValue(2);
            Sheets.blank(book, "limb", 2, "length").setCellValue(1);
            Sheets.blank(book, FORCES, 0, "N").setCellValue("N (MN)");
            IntStream.rangeClosed(1, 12)
                    .forEach(row -> Sheets.cell(book, FORCES, row, "N (MN)")
                            .setCellValue(
                                    Sheets.cell(book, FORCES, row, "N (MN)").getNumericCellValue() / 1000));
            Sheets.ownCell(book.getSheet(FORCES), "#twice", 1)
                    .setCellFormula(
                            "2*" + Sheets.cell(book, FORCES, 1, "N (MN)").getAddress());
            Sheets.blank(book, FORCES, 3, "Mwua").setCellValue(900);
            Sheets.fill(book.getSheet(FORCES), "P1@2/P1,mine,persistent,5");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });
        results.replacing("wwnl2.out", "-1000.0", "-1100.0")
                .replacing("wpj2.out", "-1320.0", "-1400.0")
                .replacing("wpj2.out", "-1540.0", "-1670.0")
                .replacing("wpj2.out", "-1865.0", "-1995.0");

        assertThat(imported())
                .containsPattern("your formulas.*limb![A-Z]+3 \\(660 kN\\)")
                .contains("P1@2/P1 gravityAxialForce 1320 → 1400 kN");

        assertThat(at("details T200").text("plateThickness"))
                .as("worked out from the new value")
                .isEqualTo("7");
        assertThat(at("members P1@2 limbs P2").text("gravityAxialForce")).isEqualTo("726");
        assertThat(at("members P1@2 limbs P1 forces 1/bottom").text("N")).isEqualTo("1.67 MN");
        assertThat(at("members P1@2 limbs P1 forces 2/bottom").text("Mwua")).isEqualTo("900");
        assertThat(at("members P1@2 limbs P1 forces mine").text("N")).isEqualTo("5 MN");
        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(Sheets.cell(book, "details", 1, "plateThickness").getCellType())
                    .isEqualTo(CellType.FORMULA);
            assertThat(Sheets.cell(book, FORCES, 1, "#twice").getNumericCellValue())
                    .isEqualTo(3.34);
        }
    }

    @Test
    void aWallThatLeftTheModelStaysInTheWorkbookAndIsNoLongerRead() throws IOException {
        imported();
        Sheets.edit(workbook, book -> comment(Sheets.cell(book, "wall", 2, "id"), "ask the architect"));
        results.replacing("wpj2.out", "2000008", "2000009").replacing("wwnl2.out", "2000008", "2000009");

        assertThat(imported()).containsPattern("No longer matched.*#removed.*\\s+P3@2");

        assertThat(Designs.read(workbook).root().items("members"))
                .extracting(Tree::id)
                .containsExactly("P1@2", "new-P3@2");
        assertThat(at("members new-P3@2").items("forces")).hasSize(4);
        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(Sheets.cell(book, "wall", 2, "id").getStringCellValue()).isEqualTo("#removed P3@2");
            assertThat(Sheets.cell(book, "wall", 2, "id")
                            .getCellComment()
                            .getString()
                            .getString())
                    .isEqualTo("ask the architect");
        }
    }

    @Test
    void aNewStoreyTakesItsPlaceAndAllBesideTheOthersMovesWithThem() throws IOException {
        results = new Results(folder.resolve("etabs"))
                .with("m.e2k", Results.MODEL + Results.panel("A", "SECTION 'T150' PIER 'P1'", 0, 0, 2000, 0));
        results.importedTo(workbook, "etabs", "tube-bundle-wall");
        Sheets.edit(workbook, book -> {
            Sheets.ownCell(book.getSheet("storey"), "#by", 1).setCellValue("mine");
            Sheets.fill(book.getSheet("storey"), "Roof,,2400\n合计,,5400");
            book.createSheet("#own").createRow(0).createCell(0).setCellFormula("storey!C2");
            book.removeSheetAt(book.getSheetIndex("limb"));
        });
        results.replacing("m.e2k", "STORY \"Base\"", "STORY \"B1\" HEIGHT 4000\nSTORY \"Base\"")
                .replacing(
                        "m.e2k",
                        "POINT \"Aa\"",
                        Results.panel("B", "SECTION 'T200' PIER 'P2'", 0, 0, 0, 900) + "POINT \"Aa\"");

        results.importedTo(workbook, "etabs", "tube-bundle-wall");

        assertThat(Results.values(Designs.read(workbook).root().items("storeys"), "id height"))
                .containsExactly("B1 4000", "S1 3000", "Roof 2400");
        assertThat(at("members P2@S1").items("limbs")).hasSize(2);
        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(Sheets.cell(book, "storey", 2, "#by").getStringCellValue())
                    .isEqualTo("mine");
            assertThat(book.getSheet("#own").getRow(0).getCell(0).getCellFormula())
                    .isEqualTo("storey!C3");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "comment", "formula elsewhere"})
    void aLongSheetOfForcesIsBroughtUpToDateAndKeepsWhatIsInIt(String added) throws IOException {
        results.replacing(
                "wpj2.out",
                "     ********",
                IntStream.range(3, 400)
                                .mapToObj(i -> "  " + i + " 1.00 0.50 -- 1.40\n")
                                .collect(Collectors.joining()) + "  ***");
        imported();
        Sheets.edit(workbook, book -> {
            Sheets.blank(book, "details", 1, "plateThickness").setCellValue(5);
            Sheet own = book.createSheet("#own");
            own.createRow(0).createCell(0).setCellFormula(added.startsWith("formula") ? "'wall-forces'!D2" : "1+1");
            if (added.equals("comment")) {
                comment(Sheets.cell(book, FORCES, 2000, "N"), "mine");
            }
        });
        results.replacing("wwnl2.out", "-1000.0", "-1100.0");

        imported();

        results.imported("yjk");
        Product.replace(results.design(), "plateThickness: null", "plateThickness: 5");
        assertThat(outcomes(workbook)).isEqualTo(outcomes(results.design()));
        assertThat(at("members P1@2 limbs P1 forces 399/top").text("N")).isEqualTo("1620");
        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(book.getSheet("#own").getRow(0).getCell(0).getNumericCellValue())
                    .isEqualTo(added.startsWith("formula") ? 1670 : 2);
            assertThat(Sheets.cell(book, FORCES, 2000, "N").getCellComment() != null)
                    .isEqualTo(added.equals("comment"));
            assertThat(Sheets.cell(book, FORCES, 0, "N").getCellComment()).isNotNull();
        }
    }

    @Test
    void yamlKeepsItsCommentsNoteAndDetails() {
        results.imported("yjk");
        Product.replace(results.design(), "format: 1", "# Block A\nformat: 1");
        Product.replace(results.design(), "【/import】", "【/import】 mine");
        Product.replace(
                results.design(),
                "details:\n  T200:\n    plateThickness: null\n",
                "# agreed with the works\ndetails:\n  usual: {plateThickness: 5}\n  T200:\n    use: usual  # not 4\n");

        results.imported("yjk");
        results.imported("yjk");

        assertThat(results.design())
                .content(StandardCharsets.UTF_8)
                .startsWith("# Block A\nformat: 1")
                .contains("# agreed with the works\ndetails:", "use: usual  # not 4");
        assertThat(Product.tree(results.design()).text("note"))
                .startsWith("mine")
                .containsOnlyOnce("several towers");
        assertThat(results.at("details T200").entries()).doesNotContainKey("plateThickness");
    }

    @Test
    void aShapeThatTheGeometryBeliesIsKeptWithACaution() {
        results.imported("yjk");
        Product.replace(results.design(), "shape: L", "shape: T");
        assertThat(results.imported("yjk")).contains("P1@2 T (L)");
        assertThat(results.at("members P1@2").text("caution")).contains("shape as T", "geometry gives L");
    }

    @Test
    void piersThatTheUserGroupedStayGroupedAndGetTheirNewForces() {
        results.imported("yjk");
        Tree.Mapping design = Product.tree(results.design());
        Tree.Mapping wall = results.at("members P1@2");
        Tree.Mapping moved = results.at("members P3@2")
                .without(List.of("type", "storey"))
                .with("id", new Tree.Scalar("P3", Place.NOWHERE));
        Tree.Mapping grouped = wall.with(
                "limbs",
                new Tree.Sequence(
                        Stream.concat(wall.items("limbs").stream(), Stream.of(moved))
                                .toList(),
                        Place.NOWHERE));
        Import again = Import.of(
                Import.Source.YJK,
                results.replacing("wwnl2.out", "-1800.0", "-1900.0").file(""),
                Product.CHECKER.inputModel("tube-bundle-wall", List.of()),
                Import.Answers.NONE,
                Language.EN);

        Tree.Mapping merged = new Reimport(
                        design.with("members", new Tree.Sequence(List.of(grouped), Place.NOWHERE)), again.design())
                .design();

        assertThat(merged.items("members")).hasSize(1);
        assertThat(Trees.at(merged, "members P1@2 limbs P3 forces 1/bottom").text("N"))
                .isEqualTo("3070");
        assertThat(Product.check(merged).findings())
                .anyMatch(finding -> finding.subject().equals("P1@2/P3"));
    }

    @Test
    void aThickerWallKeepsWhatWasGivenAndTakesTheDetailOfItsThickness() {
        imported();
        Sheets.edit(workbook, book -> {
            Sheets.blank(book, "wall", 1, "exterior").setCellValue("true");
            Sheets.fill(book.getSheet(FORCES), "P1@2/P1,mine,persistent,5000");
        });
        results.replacing("wpj2.out", "0.20*2.00", "0.30*2.00");

        assertThat(imported()).contains("another thickness now").doesNotContain("No longer matched");

        assertThat(at("members P1@2").text("exterior")).isEqualTo("true");
        assertThat(at("members P1@2 limbs P1").text("thickness")).isEqualTo("300");
        assertThat(at("members P1@2 limbs P1").text("use")).isEqualTo("T300");
        assertThat(at("members P1@2 limbs P1 forces mine").text("N")).isEqualTo("5000");
    }

    @Test
    void theUsersRowsOfAWallThatLeftStayAndSoDoThoseThatAFormulaUses() throws IOException {
        imported();
        Sheets.edit(workbook, book -> Sheets.fill(book.getSheet(FORCES), "P3@2,mine,persistent,5000"));
        results.replacing("wpj2.out", "2000008", "2000009").replacing("wwnl2.out", "2000008", "2000009");
        imported();
        Sheets.edit(workbook, book -> {
            assertThat(Sheets.cell(book, FORCES, 13, "owner").getStringCellValue())
                    .isEqualTo("#removed P3@2");
            book.createSheet("#own").createRow(0).createCell(0).setCellFormula("'wall-forces'!D2");
        });
        results.replacing("wpj2.out", "2000003", "2000004").replacing("wwnl2.out", "2000003", "2000004");

        assertThat(imported()).contains("your formulas may still use");

        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(book.getSheet("#own").getRow(0).getCell(0).getNumericCellValue())
                    .isEqualTo(1540);
        }
    }

    @Test
    void aForceThatIsReplacedOrHiddenByAFormulaIsNamed() {
        imported();
        Sheets.edit(workbook, book -> {
            Sheets.blank(book, FORCES, 1, "N").setCellValue(9000);
            Sheets.blank(book, FORCES, 2, "V").setCellFormula("1+1");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.getSheet("design").forEach(row -> {
                if (row.getCell(0).getStringCellValue().endsWith("\nforcesAmplified")) {
                    row.createCell(1).setCellValue("是");
                }
            });
        });

        assertThat(imported()).contains("P1@2/P1 1/bottom N 9000 → 1540", "declares its forces amplified");

        imported();
        assertThat(at("building").text("caution"))
                .containsOnlyOnce("formulas were kept")
                .containsOnlyOnce("declares its forces amplified");
    }

    @Test
    void whatWasAddedToARowThatIsGoneIsNamedAndStays() throws IOException {
        Files.delete(results.file("wwnl2.out"));
        imported();
        Sheets.edit(workbook, book -> Sheets.blank(book, FORCES, 1, "My").setCellValue(77));
        results.replacing("wpj2.out", "(  1)M=", "(  2)M=");

        assertThat(imported()).containsPattern("no longer read.*My 77");

        assertThat(at("members P1@2 limbs P1").text("caution")).contains("My 77");
        try (XSSFWorkbook book = Sheets.open(workbook)) {
            assertThat(Sheets.cell(book, FORCES, 1, "My").getNumericCellValue()).isEqualTo(77);
        }
    }

    @Test
    void severalMergedColumnsArePartedWhereARowChanges() {
        imported();
        Sheets.edit(
                workbook,
                book -> Stream.of("owner", "situation").forEach(key -> {
                    int column = Sheets.cell(book, FORCES, 1, key).getColumnIndex();
                    Sheets.blank(book, FORCES, 2, key);
                    book.getSheet(FORCES)
                            .addMergedRegion(new org.apache.poi.ss.util.CellRangeAddress(1, 2, column, column));
                }));
        results.replacing("wwnl2.out", "-1000.0", "-1100.0");

        imported();

        assertThat(Results.values(List.of(at("members P1@2 limbs P1 forces 1/top")), "situation N"))
                .containsExactly("persistent 1670");
    }
}
