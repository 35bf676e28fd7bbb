package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.testing.Product;
import org.clausecheck.testing.Trees;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook as firms edit it: all of a header counts, and no row becomes an entry in silence. */
class WorkbookEditsTest {
    private static final List<String> CLEAN = Product.digest(Product.check(Product.ONE_WALL));
    private static final String FORCES = "墙肢内力";
    private static final String WALLS = "钢管混凝土束剪力墙";

    @TempDir
    static Path shared;

    @TempDir
    Path folder;

    /** Without the sheets that are not used, which only take time. */
    @BeforeAll
    static void convert() {
        Command.run(
                "convert",
                Product.write(shared.resolve("d.yaml"), Product.ONE_WALL),
                "-o",
                shared.resolve("d.xlsx"),
                "--lang",
                "zh");
        Sheets.edit(shared.resolve("d.xlsx"), book -> {
            for (int i = book.getNumberOfSheets() - 1; i >= 0; i--) {
                if (book.getSheetAt(i).getLastRowNum() == 0) {
                    book.removeSheetAt(i);
                }
            }
        });
    }

    private Path edited(Consumer<XSSFWorkbook> change) throws IOException {
        return Sheets.edit(
                Files.copy(shared.resolve("d.xlsx"), folder.resolve("d.xlsx"), StandardCopyOption.REPLACE_EXISTING),
                change);
    }

    private static Report check(Path file) {
        return DesignFile.check(file, Product.CHECKER, CheckOptions.DEFAULT);
    }

    private static List<Problem> problemsOf(Path file) {
        return assertThrows(RefusedException.class, () -> check(file)).problems();
    }

    private static void retitle(XSSFWorkbook book, String sheet, String key, String header) {
        Sheets.blank(book, sheet, 0, key).setCellValue(header.replace('|', '\n'));
    }

    private static void format(Cell cell, String format) {
        CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
        style.setDataFormat(cell.getSheet().getWorkbook().createDataFormat().getFormat(format));
        cell.setCellStyle(style);
    }

    private static void addTitle(XSSFWorkbook book, String sheet, String title) {
        book.getSheet(sheet).shiftRows(0, book.getSheet(sheet).getLastRowNum(), 1);
        book.getSheet(sheet).createRow(0).createCell(0).setCellValue(title);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "轴力（受压为正） (t)|N; 9.80665",
                "轴力 (tf)|N; 9.80665",
                "轴力（吨）|N; 9.80665",
                "轴力 (10kN)|N; 10",
                "N (×10³kN); 1000",
                "N [10^3 kN]; 1000",
                "轴力（万kN）|N; 10000",
                "轴力/MN|N; 1000",
                "轴力/MN; 1000",
                "N/kN; 1",
                "轴力 kN; 1",
                "N (N); 0.001",
                "轴力 N; 1",
                "轴力（受压为正） N_w (kN)|N; 1",
                "轴力（受压为正） (KN)|n; 1",
                "轴力（单位：t）; 9.80665"
            })
    void aHeadersUnitAndMultiplierAreConverted(String header, double kilonewtons) throws IOException {
        Path file = edited(book -> {
            Sheets.blank(book, FORCES, 1, "N").setCellValue(5200 / kilonewtons);
            Sheets.blank(book, FORCES, 2, "N").setCellValue(7000 / kilonewtons);
            retitle(book, FORCES, "N", header);
        });
        assertThat(Product.finding(check(file), "W1#6.2.3").utilisation())
                .isCloseTo(
                        Product.finding(Product.check(Product.ONE_WALL), "W1#6.2.3")
                                .utilisation(),
                        within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "N; 轴力 (kip)|N; unit",
                "N; 轴力 (mm)|N; unit",
                "N; 轴力 (103kN)|N; unit",
                "N; 轴力 (×10³)|N; unit",
                "N; 轴力 (N); unit",
                "N; 轴力（受拉为正） (kN)|N; header",
                "N; 轴力标准值 (kN)|N; header",
                "Mx; 平面外弯矩 M_wy (kN*m)|Mx; header",
                "Mx; My (kN*m)|Mx; header",
                "Mx; 平面内弯矩 M_wy (kN*m)|Mx; header",
                "owner; 所属构建; unknown-key"
            })
    void aHeaderThatDoesNotSquareWithItsColumnIsRefusedOnceByCell(String key, String header, String kind)
            throws IOException {
        assertThat(problemsOf(edited(book -> retitle(book, FORCES, key, header))))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.kind()).isEqualTo(kind);
                    assertThat(problem.place().toString()).containsPattern("\\[墙肢内力]![A-E]1$");
                });
    }

    @Test
    void aUnitInATitleThatTheHeadersBelieIsRefused() throws IOException {
        assertThat(problemsOf(edited(book -> addTitle(book, FORCES, "墙肢内力（单位：t、t·m）"))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.in(Language.EN)).contains("]!A1", "states the unit t"));
        assertThat(Product.digest(check(edited(book -> addTitle(book, FORCES, "墙肢内力（单位：kN、kN·m） 设计单位：T 设计院")))))
                .isEqualTo(CLEAN);
    }

    @Test
    void aUnitBesideASettingCounts() throws IOException {
        Function<String, Consumer<XSSFWorkbook>> inMillimetres =
                label -> book -> book.getSheet("工程").forEach(row -> {
                    if (row.getCell(0).getStringCellValue().endsWith("\nheight")) {
                        row.createCell(0).setCellValue(label);
                        row.createCell(1).setCellValue(87000);
                        row.createCell(2).setCellValue("mm");
                    }
                });
        assertThat(Product.digest(check(edited(inMillimetres.apply("height"))))).isEqualTo(CLEAN);
        assertThat(problemsOf(edited(inMillimetres.apply("height (m)"))))
                .extracting(Problem::kind)
                .containsExactly("unit");
    }

    @Test
    void aWorkbookOpensAfterItsPackRewordsALabel() throws IOException {
        Path rules = folder.resolve("rules");
        Command.run("rules", "copy", "tube-bundle-wall", rules);
        Command.run("rules", "copy", "lib/geometry", rules);
        Product.replace(rules.resolve("lib/geometry/forces.drl"), "zh = \"平面内弯矩\"", "zh = \"面内弯矩设计值\"");
        assertThat(Command.run("check", edited(book -> {}), "--rules", rules).exit())
                .isEqualTo(1);
    }

    @Test
    void placeholdersAndASerialColumnChangeNothing() throws IOException {
        assertThat(Product.digest(check(edited(book -> {
                    Sheets.blank(book, FORCES, 1, "My").setCellValue("—");
                    Sheets.blank(book, FORCES, 2, "My").setCellValue("/");
                    Sheets.blank(book, FORCES, 1, "Mwua").setCellValue("无");
                    Sheets.blank(book, WALLS, 1, "storeys").setCellValue("-");
                    Sheets.blank(book, WALLS, 1, "exterior").setCellValue("--");
                    Cell serial = Sheets.ownCell(book.getSheet(FORCES), "序号", 1);
                    serial.setCellValue(1);
                    book.getSheet(FORCES)
                            .createRow(3)
                            .createCell(serial.getColumnIndex())
                            .setCellValue(3);
                }))))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "楼层; 合计,,2900",
                "楼层; 地上合计,,2900",
                "楼层; Total,,2900",
                "楼层; 平均,,2900",
                "楼层; 注：层高含面层",
                "楼层; 规范限值,,2900",
                "楼层; 全楼最大值,,2900",
                "楼层; 设计：张三,,校对：李四",
                "墙肢内力; 设计：张三,校对：李四",
                "工程; 设计：张三,校对：李四",
                "楼层; 以上数据均取自最终的计算模型",
                "钢管混凝土束剪力墙; 说明：1. 墙厚见平面图",
                "墙肢内力; 合计,,,12200",
                "墙肢内力; W1,小计,,12200"
            })
    void aTotalOrANoteIsPassedOverWithANotice(String sheet, String row) throws IOException {
        Report report = check(edited(book -> Sheets.fill(book.getSheet(sheet), row)));
        assertThat(Product.digest(report)).isEqualTo(CLEAN);
        assertThat(report.cautions())
                .anyMatch(remark -> remark.text().en().contains("[" + sheet + "]!")
                        && remark.text().en().contains("not read"));
    }

    @Test
    void anEnvelopeCalledMaxIsALoadCombination() throws IOException {
        Report report = check(edited(book -> Sheets.fill(book.getSheet(FORCES), "W1,Max,persistent,9000,1500,,600")));
        assertThat(Product.finding(report, "W1#6.2.3").combination()).isEqualTo("Max");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"0.0\\%; 0.25", "0.0\"%\"; 0.25", "0.00%; 0.0025", "\"1/\"0; 400"})
    void aNumberMeansWhatItsFormatShows(String format, double value) throws IOException {
        Path file = edited(book -> {
            Sheets.blank(book, "楼层", 1, "windDrift").setCellValue(value);
            format(Sheets.cell(book, "楼层", 1, "windDrift"), format);
        });
        assertThat(Quantity.parse(
                                Trees.at(Designs.read(file).root(), "storeys 1").text("windDrift"))
                        .orElseThrow()
                        .toBase(Unit.ONE))
                .isCloseTo(1 / 400.0, within(1e-12));
    }

    @Test
    void aUnitInACellsFormatCounts() throws IOException {
        assertThat(Product.digest(check(edited(book -> {
                    Sheets.blank(book, WALLS, 1, "length").setCellValue(1.8);
                    format(Sheets.cell(book, WALLS, 1, "length"), "0.0\" m\"");
                }))))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(shorts = {14, 27, 31, 57, 58})
    void aDateInAnyBuiltInFormatIsRefused(short format) throws IOException {
        assertThat(problemsOf(edited(book -> {
                    CellStyle date = book.createCellStyle();
                    date.setDataFormat(format);
                    Sheets.cell(book, WALLS, 1, "gravityAxialForce").setCellStyle(date);
                })))
                .extracting(Problem::kind)
                .containsExactly("excel-date");
    }

    @Test
    void aCellThatCannotBeUsedOrAnOwnerThatIsNotThereIsOneError() throws IOException {
        assertThat(problemsOf(edited(
                        book -> Sheets.blank(book, WALLS, 1, "storey").setCellErrorValue(FormulaError.REF.getCode()))))
                .extracting(Problem::kind)
                .containsExactly("cell");
        assertThat(problemsOf(edited(book -> Sheets.blank(book, WALLS, 1, "id").setCellValue("W01"))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message().en()).contains("'W1'", "2 rows"));
        assertThat(problemsOf(edited(book -> book.setSheetName(book.getSheetIndex(WALLS), "墙"))))
                .extracting(Problem::kind)
                .containsExactly("unknown-key");
    }

    @ParameterizedTest
    @ValueSource(strings = {"strict", "many-styles", "wps-properties"})
    void aWorkbookThatExcelOpensIsRead(String name) {
        Tree.Mapping wall = Trees.at(
                Designs.read(Product.HOME.resolve("app/src/test/resources/workbooks/" + name + ".xlsx"))
                        .root(),
                "members W1");
        assertThat(List.of(wall.text("thickness"), wall.text("length"))).containsExactly("150", "1800");
    }

    @ParameterizedTest
    @ValueSource(strings = {"轴力以吨计", "内力均按 t 计。", "Forces in tonnes", "轴力以受拉为正", "拉正压负", "内力标准值"})
    void aTitleInProseThatTheColumnsBelieIsRefused(String title) throws IOException {
        assertThat(problemsOf(edited(book -> addTitle(book, FORCES, title))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.place().toString()).endsWith("]!A1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"年产10万吨车间", "轴力以受压为正，以kN计", "内力为设计值，非标准值", "#内力标准值", "本表为T形墙"})
    void aTitleThatAgreesChangesNothing(String title) throws IOException {
        assertThat(Product.digest(check(edited(book -> addTitle(book, FORCES, title)))))
                .isEqualTo(CLEAN);
    }

    @Test
    void aUnitOverAHeaderOrInItsCommentMustBeItsOwn() throws IOException {
        Function<String, Consumer<XSSFWorkbook>> above = unit -> book -> {
            int column = Sheets.cell(book, FORCES, 0, "N").getColumnIndex();
            addTitle(book, FORCES, "单位");
            book.getSheet(FORCES).getRow(0).createCell(column).setCellValue(unit);
        };
        assertThat(Product.digest(check(edited(above.apply("kN"))))).isEqualTo(CLEAN);
        assertThat(problemsOf(edited(above.apply("(t)"))))
                .extracting(Problem::kind)
                .containsExactly("unit");
        assertThat(problemsOf(edited(book -> Sheets.cell(book, FORCES, 0, "N")
                        .getCellComment()
                        .setString(book.getCreationHelper().createRichTextString("张三：单位：t")))))
                .extracting(Problem::kind)
                .containsExactly("unit");
    }

    @Test
    void aUnitInANoteAndRowsThatLookDeletedAreNamed() throws IOException {
        Report report = check(edited(book -> {
            Sheets.blank(book, FORCES, 1, "note").setCellValue("单位：t");
            book.getSheet(FORCES).getRow(2).setZeroHeight(true);
            CellStyle struck = book.createCellStyle();
            org.apache.poi.ss.usermodel.Font font = book.createFont();
            font.setStrikeout(true);
            struck.setFont(font);
            Sheets.cell(book, WALLS, 1, "id").setCellStyle(struck);
        }));
        assertThat(Product.digest(report)).isEqualTo(CLEAN);
        assertThat(report.cautions().stream().map(remark -> remark.text().en()))
                .anyMatch(text -> text.contains("states the unit t"))
                .anyMatch(text -> text.contains("]!A3") && text.contains("hidden"))
                .anyMatch(text -> text.contains("]!A2") && text.contains("struck through"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.0\"(MN)\"; 7",
                "0.0\"万\"; 0.7",
                "0\"×10kN\"; 700",
                "0\\.0,\"万\"; 7000",
                "0.0,\"MN\"; 7000",
                "#,##0.0\" kN\"; 7000",
                "0.0,; 7000"
            })
    void aMultiplierInACellsFormatCounts(String format, double value) throws IOException {
        assertThat(Product.digest(check(edited(book -> {
                    Sheets.blank(book, FORCES, 2, "N").setCellValue(value);
                    format(Sheets.cell(book, FORCES, 2, "N"), format);
                }))))
                .isEqualTo(CLEAN);
    }

    @Test
    void aBareDenominatorUnderOneInNIsAFraction() throws IOException {
        Path file = edited(book -> Sheets.blank(book, "楼层", 1, "windDrift").setCellValue(350));
        assertThat(Trees.at(Designs.read(file).root(), "storeys 1").text("windDrift"))
                .isEqualTo("1/350");
    }

    @Test
    void aSecondHeaderAColumnWithNoneAndABlankOwnerAreEachOneError() throws IOException {
        assertThat(problemsOf(edited(book -> {
                    book.getSheet(FORCES).copyRows(0, 0, 3, new org.apache.poi.ss.usermodel.CellCopyPolicy());
                    Sheets.blank(book, FORCES, 3, "N").setCellValue("轴力 (t)\nN");
                    Sheets.fill(book.getSheet(FORCES), "W1,C3,persistent,900");
                })))
                .singleElement()
                .satisfies(problem -> assertThat(problem.in(Language.EN)).contains("]!D4", "second header"));
        assertThat(problemsOf(edited(
                        book -> Sheets.ownCell(book.getSheet(FORCES), "", 1).setCellValue(5))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message().en()).contains("no header"));
        assertThat(problemsOf(edited(book -> Sheets.blank(book, FORCES, 2, "owner"))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message().en()).contains("what it belongs to"));
        assertThat(problemsOf(edited(book -> book.setSheetName(book.getSheetIndex(FORCES), "内力"))))
                .singleElement()
                .satisfies(problem -> assertThat(problem.message().zh()).containsPattern("最接近的是“.+内力”"));
    }
}
