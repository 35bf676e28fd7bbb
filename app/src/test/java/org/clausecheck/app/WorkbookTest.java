package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbookTest {
    /** {@link Product#ONE_WALL} as an engineer might type it, by sheet. */
    private static final Map<String, String> TYPED = Map.of(
            "工程",
                    "某小区结构数据\n\nformat,1\n标准,tube-bundle-wall\n工程名称,一号楼\nsystem,wall\nheight（m）,８７\nintensity,7度（0.1g）\ncategory,丙类\nsafetyClass,二级\nforcesAmplified,是\n",
            "storeys", "编号,height (m)\n1,2.9\n",
            "wall",
                    "墙表\n\nconcrete,编号,storey,shape,thickness,length（m）,plateThickness,steel,forming,gravityAxialForce (kN),#核对人\nc40,W1,1,一字形,150,1.8,4,q345,cold-formed,3500,x\n",
            "wall-forces",
                    "owner,id,situation,N (kN),Mx (KN.m),V\nW1,C1,persistent,5200,1500,600\n\nW1,C2,seismic,7000,1900,900\n");

    @TempDir
    Path folder;

    private static List<String> digest(Path design) {
        return Product.digest(DesignFile.check(design, Product.CHECKER, CheckOptions.DEFAULT));
    }

    /** Without the messages, which take long to word for a whole building. */
    private static List<String> outcomes(Path design) {
        return DesignFile.check(design, Product.CHECKER, CheckOptions.DEFAULT.withStage(Stage.CONSTRUCTION))
                .findings()
                .stream()
                .map(finding -> finding.id() + " " + finding.status() + " " + finding.combination() + " "
                        + finding.utilisation())
                .toList();
    }

    private Path typed(Consumer<Workbook> change) throws IOException {
        Path file = folder.resolve("设计.xlsx");
        try (Workbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            TYPED.forEach((name, csv) -> {
                Sheet sheet = workbook.createSheet(name);
                csv.lines().forEach(line -> {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    Stream.of(line.split(","))
                            .forEach(cell -> row.createCell(row.getPhysicalNumberOfCells())
                                    .setCellValue(cell));
                });
            });
            change.accept(workbook);
            workbook.write(out);
        }
        return file;
    }

    private static Cell cell(Workbook workbook, String sheet, int row, int column) {
        return workbook.getSheet(sheet).getRow(row).getCell(column);
    }

    @ParameterizedTest
    @MethodSource("org.clausecheck.testing.Product#faultyFixtures")
    void convertingThroughEveryFormatLosesNothingAndMeetsTheSchema(Path fixture) throws IOException {
        Path from = fixture;
        for (String name : List.of("zh.xlsx", "a.json", "b.yaml")) {
            assertThat(Command.run("convert", from, "-o", folder.resolve(name), "--lang", "zh")
                            .err())
                    .isEmpty();
            from = folder.resolve(name);
        }
        assertThat(outcomes(from)).isEqualTo(outcomes(fixture));
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(
                        Command.run("schema", fixture.getParent().getFileName()).json());
        JsonNode design = new ObjectMapper().readTree(folder.resolve("a.json").toFile());
        assertThat(schema.validate(design)).isEmpty();
        assertThat(schema.validate(new ObjectMapper()
                        .readTree(design.toString().replace("\"building\":{", "\"building\":{\"hieght\":1,"))))
                .isNotEmpty();
    }

    @Test
    void theShippedWorkbookIsTheFixtureBesideIt() {
        Path fixtures = Product.HOME.resolve("fixtures/tube-bundle-wall");
        assertThat(outcomes(fixtures.resolve("faulty.xlsx"))).isEqualTo(outcomes(fixtures.resolve("faulty.yaml")));
    }

    @Test
    void aWorkbookAsPeopleTypeItGivesTheCleanResult() throws IOException {
        Path workbook = typed(book -> {
            cell(book, "wall-forces", 3, 3).setCellFormula("3500*2");
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            book.getSheet("wall-forces").removeRow(book.getSheet("wall-forces").getRow(2));
            cell(book, "wall-forces", 3, 0).setBlank();
            book.getSheet("wall-forces").shiftRows(3, 3, -1);
            book.getSheet("wall-forces").addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
        });
        assertThat(digest(workbook)).isEqualTo(Product.digest(Product.check(Product.ONE_WALL)));
    }

    @ParameterizedTest
    @CsvSource(
            value = {"UTF-8|,", "GBK|;", "UTF-16|,", "x-UTF-16LE-BOM|'\t'"},
            delimiter = '|')
    void aFolderOfCsvFilesGivesTheCleanResult(String charset, String separator) throws IOException {
        for (Map.Entry<String, String> sheet : TYPED.entrySet()) {
            Files.writeString(
                    folder.resolve(sheet.getKey() + ".csv"),
                    sheet.getValue().replace(",", separator).replace("\n", "\r\n"),
                    Charset.forName(charset));
        }
        assertThat(digest(folder)).isEqualTo(Product.digest(Product.check(Product.ONE_WALL)));
    }

    @Test
    void semicolonsAreFoundUnderHeadersOfTwoLines() {
        TYPED.forEach((name, csv) -> Product.write(
                folder.resolve(name + ".csv"),
                csv.replace(",", ";").replace("N (kN)", "\"轴力 (kN)\nN\"").replace(";V\n", ";\"剪力\nV\"\n")));
        assertThat(digest(folder)).isEqualTo(Product.digest(Product.check(Product.ONE_WALL)));
    }

    @Test
    void aCommaThatMayBeADecimalIsRefused() {
        TYPED.forEach((name, csv) -> Product.write(
                folder.resolve(name + ".csv"), csv.replace(",", ";").replace("1500", "1,500")));
        assertThat(Command.run("check", folder).err()).contains("wall-forces.csv:2", "1,500");
    }

    @Test
    void everyUnusableCellIsNamedAtOnce() throws IOException {
        Command run = Command.run("check", typed(book -> {
            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 17);
            cell(book, "storeys", 1, 1).setCellValue(LocalDate.of(1970, 1, 1));
            cell(book, "storeys", 1, 1).setCellStyle(date);
            cell(book, "wall", 3, 4).setCellErrorValue(FormulaError.DIV0.getCode());
            cell(book, "wall", 3, 7).setCellValue("Q999");
        }));

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err())
                .containsPattern("\\[storeys]!B2: .*date")
                .containsPattern("\\[wall]!E4: .*#DIV/0!")
                .containsPattern("\\[wall]!H4: .*Q999");
    }

    @Test
    void anEmptyCellIsMissingDataAndNotZero() throws IOException {
        Report report = DesignFile.check(
                typed(book -> cell(book, "wall", 3, 9).setBlank()), Product.CHECKER, CheckOptions.DEFAULT);
        assertThat(report.findings())
                .anyMatch(finding -> finding.status() == Status.NEEDS_DATA
                        && finding.missing().stream()
                                .anyMatch(input -> input.key().endsWith("gravityAxialForce")));
    }

    @Test
    void anOldWorkbookIsRefusedByName() throws IOException {
        try (HSSFWorkbook old = new HSSFWorkbook()) {
            old.write(folder.resolve("old.xls").toFile());
        }
        assertThat(Command.run("check", folder.resolve("old.xls")).err()).contains(".xls", "save it as .xlsx");
    }

    @Test
    void anEncryptedWorkbookIsRefusedByName() throws Exception {
        Path file = typed(book -> {});
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("secret");
            try (OutputStream out = encryptor.getDataStream(container)) {
                Files.copy(file, out);
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                container.writeFilesystem(out);
            }
        }
        assertThat(Command.run("check", file).err()).contains("encrypted", "Remove any password");
    }

    @Test
    void anInputAddedToAPackIsInItsTemplateAndSchemaWithItsClauses() throws IOException {
        Path rules = folder.resolve("rules");
        Command.run("rules", "copy", "tube-bundle-wall", rules);
        Product.replace(
                rules.resolve("tube-bundle-wall/facts/wall.drl"),
                "    endColumns ",
                "    linerDepth : Double @Input(unit = \"mm\", zh = \"衬层厚度\", en = \"Depth of the liner\")\n    endColumns ");
        Path template = folder.resolve("t.xlsx");

        assertThat(Command.run("template", "tube-bundle-wall", "-o", template, "--rules", rules)
                        .err())
                .isEmpty();
        assertThat(Command.run("schema", "tube-bundle-wall", "--rules", rules).out())
                .contains("linerDepth");
        try (Workbook workbook = new XSSFWorkbook(Files.newInputStream(template))) {
            Map<String, Cell> headers = new HashMap<>();
            workbook.getSheet("wall")
                    .getRow(0)
                    .forEach(header -> headers.put(header.getStringCellValue().replaceFirst("(?s).*\n", ""), header));
            assertThat(headers.get("linerDepth").getStringCellValue()).startsWith("Depth of the liner (mm)");
            assertThat(headers.get("plateThickness")
                            .getCellComment()
                            .getString()
                            .getString())
                    .contains("6.2.3");
            assertThat(workbook.getSheet("wall").getDataValidations()).isNotEmpty();
        }
    }

    @Test
    void anIdThatLooksLikeAFormulaStaysText() throws IOException {
        Path yaml = Product.write(folder.resolve("d.yaml"), Product.ONE_WALL.replace("id: W1", "id: '=1+1'"));
        Command.run("convert", yaml, "-o", folder.resolve("d.xlsx"));
        try (Workbook workbook = new XSSFWorkbook(Files.newInputStream(folder.resolve("d.xlsx")))) {
            assertThat(cell(workbook, "wall", 1, 0).getCellType()).isEqualTo(CellType.STRING);
        }
        assertThat(digest(folder.resolve("d.xlsx"))).isEqualTo(digest(yaml));
    }
}
