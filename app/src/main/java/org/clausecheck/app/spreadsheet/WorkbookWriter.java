package org.clausecheck.app.spreadsheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.InputModel;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Problems;

/** Writes a design as a workbook, with every sheet and column that the pack declares, so that it can be completed. */
public final class WorkbookWriter {
    private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    private static final int CHARACTER = 256;
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?");
    private static final List<Text> GUIDE = List.of(
            new Text(
                    "每种构件一张表，每个构件一行。墙肢、腔体、荷载组合等另有工作表，在“所属对象”列写 W1 或 W1/web。",
                    "Each kind of member has a sheet, and each member a row. Limbs, cells and load combinations have their own, and name their owner: W1 or W1/web."),
            new Text(
                    "空格表示缺少资料，不是零。数按表头的单位计，也可自带单位或改写表头括号中的单位。受压为正。",
                    "An empty cell is missing data, not zero. Numbers are in the header's unit, unless they or the header's brackets name another. Compression is positive."),
            new Text(
                    "相同的截面写在“做法”表中，再在“引用的做法”列写它的编号。多个值用分号隔开。",
                    "State a section once on the sheet of details, and name it in the column use. Separate several values by semicolons."),
            new Text(
                    "“楼层范围”写 2..30，可让一行代表多层。再加一行同编号并填写 byStorey 列，可修改其中几层；其下属行的所属对象写 W1[2..5]。",
                    "With storeys 2..30 a row stands for each. A further row with its id and a byStorey changes some of them; rows under that name W1[2..5] as owner."),
            new Text(
                    "表头的批注列出用到该列的条文。名称以 # 开头的工作表和列不会被读入。",
                    "A header's note names the clauses that use it. Sheets and columns whose names begin with # are ignored."));

    private final Layout layout;

    private final Language language;
    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final Styles styles = Styles.of(workbook);
    private final Map<List<String>, String> optionRanges = new LinkedHashMap<>();

    private final Set<List<String>> labels = new LinkedHashSet<>();

    public WorkbookWriter(InputModel model, Language language) {
        this.layout = new Layout(model);

        this.language = language;
    }

    public void write(Tree.Mapping design, OutputStream out) throws IOException {
        try (workbook) {
            SheetRows rows = new SheetRows(layout, design);
            writeSettings(rows.settings());
            Set<String> inDetails = keysOf(rows.details());
            writeTable(
                    Layout.DETAILS.in(language),
                    layout.detailHeadings().stream()
                            .filter(heading -> heading.equals(Heading.ID) || inDetails.contains(heading.key()))
                            .toList(),
                    rows.details());
            for (FactType type : layout.sheets()) {
                Set<String> used = keysOf(rows.rowsOf(type));
                writeTable(
                        layout.nameOf(type, language),
                        layout.headingsOf(type).stream()
                                .filter(heading -> used.contains(heading.key()) || isOffered(heading, type))
                                .toList(),
                        rows.rowsOf(type));
            }
            writeLines(
                    Layout.GUIDE, GUIDE.stream().map(line -> line.in(language)).toList());
            writeLines(
                    Layout.CHOICES,
                    optionRanges.keySet().stream().flatMap(List::stream).toList());
            workbook.setSheetHidden(workbook.getNumberOfSheets() - 1, true);
            writeLabels();
            workbook.write(out);
        }
    }

    /** Columns that few designs need appear only when they hold something. */
    private boolean isOffered(Heading heading, FactType type) {
        Field field = heading.field();
        if (field != null) {
            return field.kind() != Field.Kind.PART && layout.model().isWanted(field);
        } else if (heading.key().endsWith(".type")) {
            return layout.headingsOf(type).stream()
                    .filter(part -> (part.key() + ".type").equals(heading.key()))
                    .anyMatch(part -> layout.model()
                                    .concrete(layout.model()
                                            .type(requireNonNull(part.field()).target()))
                                    .size()
                            > 1);
        }
        return heading.equals(Heading.LIST)
                ? layout.listsFor(type, layout.allOwners()).size() > 1
                : !heading.key().contains(".")
                        && !Set.of(Heading.SOURCE, Heading.CAUTION).contains(heading);
    }

    private static Set<String> keysOf(List<Tree> rows) {
        return rows.stream()
                .flatMap(row -> ((Tree.Mapping) row).entries().keySet().stream())
                .collect(Collectors.toSet());
    }

    private void writeSettings(Map<String, Tree> values) {
        Sheet sheet = workbook.createSheet(Layout.DESIGN.in(language));
        sheet.setColumnWidth(0, 62 * CHARACTER);
        sheet.setColumnWidth(1, 30 * CHARACTER);
        FactType building = layout.model().building();
        int index = 0;
        for (Heading heading : layout.headingsOf(building)) {
            if (values.containsKey(heading.key()) || isOffered(heading, building)) {
                Row row = sheet.createRow(index);
                row.setHeightInPoints(32);
                header(row.createCell(0), heading);
                put(row.createCell(1), heading, values.getOrDefault(heading.key(), new Tree.Scalar("", Place.NOWHERE)));
                offerOptions(sheet, heading, new CellRangeAddressList(index, index, 1, 1));
                index++;
            }
        }
    }

    private void writeTable(String name, List<Heading> headings, List<Tree> rows) {
        if (rows.size() > LAST_ROW) {
            throw Problems.refusal(
                    "limit",
                    Place.NOWHERE,
                    "工作表“%s”需要 %d 行，超过 Excel 的上限。请改用 YAML 或 JSON。",
                    "The sheet '%s' would have %d rows, more than Excel allows. Use YAML or JSON.",
                    name,
                    rows.size());
        }
        Sheet sheet = workbook.createSheet(name);
        sheet.createFreezePane(1, 1);
        Row header = sheet.createRow(0);
        header.setHeightInPoints(64);
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            header(header.createCell(column), heading);
            sheet.setColumnWidth(
                    column,
                    Math.max(
                                    13,
                                    Math.max(
                                            heading.key().length() + 3,
                                            Math.min(
                                                    30,
                                                    heading.name().in(language).length()
                                                                    * (language == Language.ZH ? 2 : 1)
                                                                    / 2
                                                            + 8)))
                            * CHARACTER);
            if (!heading.holdsNumbers()) {
                sheet.setDefaultColumnStyle(column, styles.text());
            }
            offerOptions(sheet, heading, new CellRangeAddressList(1, LAST_ROW, column, column));
        }
        int index = 1;
        for (Tree written : rows) {
            Map<String, Tree> values = ((Tree.Mapping) written).entries();
            Row row = sheet.createRow(index++);
            for (int column = 0; column < headings.size(); column++) {
                Tree value = values.get(headings.get(column).key());
                if (value != null) {
                    put(row.createCell(column), headings.get(column), value);
                }
            }
        }
    }

    private void header(Cell cell, Heading heading) {
        labels.add(List.of(heading.key(), heading.label(language)));
        cell.setCellValue(heading.header(language));
        cell.setCellStyle(styles.header());
        Field field = heading.field();
        if (field == null) {
            return;
        }
        List<String> clauses = layout.model().clausesOf(field);
        Text used = clauses.isEmpty()
                ? new Text("决定哪些条文适用", "Decides which clauses apply")
                : Text.of("用于条文：%s", "Used by clauses: %s", String.join(", ", clauses));
        ClientAnchor anchor = workbook.getCreationHelper().createClientAnchor();
        anchor.setCol1(cell.getColumnIndex());
        anchor.setRow1(cell.getRowIndex());
        anchor.setCol2(cell.getColumnIndex() + 3);
        anchor.setRow2(cell.getRowIndex() + 5);
        Comment note = cell.getSheet().createDrawingPatriarch().createCellComment(anchor);
        note.setString(workbook.getCreationHelper()
                .createRichTextString((field.meaning().help().in(language) + "\n" + used.in(language)).strip()));
        cell.setCellComment(note);
    }

    /** Text is always written as text, so that nothing typed becomes a formula. */
    private void put(Cell cell, Heading heading, Tree value) {
        String text = SheetRows.textOf(value);
        String unit = " " + heading.unit();
        String bare = text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text;
        if (heading.holdsNumbers() && NUMBER.matcher(bare).matches()) {
            cell.setCellValue(Double.parseDouble(bare));
        } else {
            cell.setCellValue(text);
            cell.setCellStyle(heading.holdsNumbers() ? null : styles.text());
        }
    }

    /** A drop-down that suggests and does not forbid, since other spellings are understood too. */
    private void offerOptions(Sheet sheet, Heading heading, CellRangeAddressList cells) {
        Field field = heading.field();
        if (field == null
                || field.isList()
                || (field.kind() != Field.Kind.CHOICE && field.kind() != Field.Kind.BOOLEAN)) {
            return;
        }
        List<String> options = field.kind() == Field.Kind.BOOLEAN
                ? (language == Language.ZH ? List.of("是", "否") : List.of("true", "false"))
                : layout.model().choiceOf(field).options().stream()
                        .map(option -> shown(option, layout.model().choiceOf(field)))
                        .toList();
        int first = optionRanges.keySet().stream().mapToInt(List::size).sum() + 1;
        String range = optionRanges.computeIfAbsent(
                options,
                fresh -> "'" + Layout.CHOICES.in(language) + "'!$A$" + first + ":$A$" + (first + options.size() - 1));
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation validation = helper.createValidation(helper.createFormulaListConstraint(range), cells);
        validation.setShowErrorBox(false);
        sheet.addValidationData(validation);
    }

    private String shown(Choice.Option option, Choice choice) {
        return language == Language.ZH && choice.recognise(option.label().zh()).equals(Optional.of(option.key()))
                ? option.label().zh()
                : option.key();
    }

    private void writeLabels() {
        Sheet sheet = workbook.createSheet(Layout.LABELS.in(language));
        int index = 0;
        for (List<String> label : labels) {
            Row row = sheet.createRow(index++);
            row.createCell(0).setCellValue(label.get(0));
            row.createCell(1).setCellValue(label.get(1));
        }
        workbook.setSheetHidden(workbook.getNumberOfSheets() - 1, true);
    }

    private void writeLines(Text name, List<String> lines) {
        Sheet sheet = workbook.createSheet(name.in(language));
        sheet.setColumnWidth(0, 150 * CHARACTER);
        for (int index = 0; index < lines.size(); index++) {
            sheet.createRow(index).createCell(0).setCellValue(lines.get(index));
        }
    }
}
