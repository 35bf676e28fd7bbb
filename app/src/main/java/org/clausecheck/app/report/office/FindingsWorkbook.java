package org.clausecheck.app.report.office;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.MissingInput;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.Tally;
import org.clausecheck.app.report.Wording;
import org.clausecheck.app.spreadsheet.Styles;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Text;
import org.jspecify.annotations.Nullable;

/** A row for each finding, and a sheet of the inputs still needed. */
public final class FindingsWorkbook {
    private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getLastRowIndex();
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    private record Column<T>(String zh, String en, int width, Function<T, @Nullable Object> value) {}

    private final Report report;
    private final ReportOptions options;
    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final Styles styles = Styles.of(workbook);

    public FindingsWorkbook(Report report, ReportOptions options) {
        this.report = report;
        this.options = options;
    }

    public void write(OutputStream out) throws IOException {
        try (workbook) {
            workbook.setCompressTempFiles(true);
            writeSummary();
            writeFindings();
            sheet(
                    new Text("尚缺的输入", "Inputs needed"),
                    MissingInput.of(report),
                    List.of(
                            new Column<>(
                                    "输入",
                                    "Input",
                                    36,
                                    missing -> missing.input().name()),
                            new Column<>(
                                    "键", "Key", 36, missing -> missing.input().key()),
                            new Column<>(
                                    "待判定的检查",
                                    "Checks waiting",
                                    14,
                                    missing -> missing.findings().size()),
                            new Column<>("条文", "Clauses", 40, missing -> String.join(", ", missing.clauses())),
                            new Column<>("对象", "Subjects", 60, missing -> String.join(", ", missing.subjects()))));
            sheet(
                    new Text("条文", "Clauses"),
                    report.clauses(),
                    List.of(
                            new Column<>("条文", "Clause", clauseWidth(10), ClauseResult::cited),
                            new Column<>("内容", "Gist", 70, ClauseResult::gist),
                            new Column<>(
                                    "结果",
                                    "Status",
                                    18,
                                    clause -> clause.status().label()),
                            new Column<>("说明", "Reason", 50, ClauseResult::reason)));
            workbook.write(out);
        }
    }

    private void writeSummary() {
        List<Map.Entry<Text, Text>> rows = new ArrayList<>(List.of(
                Map.entry(new Text("结论", "Verdict"), Wording.verdict(report)),
                Map.entry(new Text("统计", "Counts"), Tally.of(report).describe())));
        rows.addAll(Wording.basis(report).entrySet());
        Wording.figures(report).forEach(figure -> rows.add(Map.entry(Wording.FIGURES, figure)));
        Wording.reservations(report).forEach((title, items) -> items.forEach(item -> rows.add(Map.entry(title, item))));
        sheet(
                new Text("概要", "Summary"),
                rows,
                List.of(
                        new Column<>("项目", "Item", 30, Map.Entry::getKey),
                        new Column<>("内容", "Value", 140, Map.Entry::getValue)));
    }

    /** What needs doing comes first. Findings beyond Excel's last row go on to further sheets. */
    private void writeFindings() {
        Suggestions suggestions = Suggestions.of(report, options);
        List<Finding> findings = Findings.items(report)
                .sorted(Comparator.comparing(Finding::status))
                .toList();
        List<Column<Finding>> columns = List.of(
                new Column<>("条文", "Clause", clauseWidth(9), Finding::citedClause),
                new Column<>("检查项", "Check", 20, Finding::citedCheck),
                new Column<>("对象", "Subject", 18, Finding::subject),
                new Column<>("类型", "Kind", 14, finding -> finding.subjectType().name()),
                new Column<>("楼层", "Storey", 8, Finding::storey),
                new Column<>("结果", "Status", 13, finding -> finding.status().label()),
                new Column<>("用词", "Force", 8, finding -> finding.force().label()),
                new Column<>("组合", "Combination", 13, Finding::combination),
                new Column<>("比值", "Utilisation", 11, Finding::utilisation),
                new Column<>(
                        "说明",
                        "Message",
                        70,
                        finding -> Text.of("%s%s", "%s%s", finding.message(), Wording.alsoCited(List.of(finding)))),
                new Column<>(
                        "修改建议",
                        "Remedy",
                        50,
                        finding -> suggestions.describe(finding).orElse(null)),
                new Column<>("勘误与解释", "Readings", 18, finding -> String.join(", ", finding.readings())),
                new Column<>(
                        "审查决定",
                        "Decision",
                        30,
                        finding -> options.annotationOf(finding).decision()),
                new Column<>(
                        "设计回复",
                        "Reply",
                        30,
                        finding -> options.annotationOf(finding).reply()));
        for (int from = 0; from == 0 || from < findings.size(); from += MOST_ROWS) {
            sheet(
                    Text.of("检查结果%s", "Findings%s", from == 0 ? "" : " " + (from / MOST_ROWS + 1)),
                    findings.subList(from, Math.min(from + MOST_ROWS, findings.size())),
                    columns);
        }
    }

    /** The clause of an added standard has that standard's name before it. */
    private int clauseWidth(int alone) {
        return report.standards().size() > 1 ? 2 * alone : alone;
    }

    private <T> void sheet(Text name, List<T> items, List<Column<T>> columns) {
        Sheet sheet = workbook.createSheet(name.in(options.language()));
        Row header = sheet.createRow(0);
        for (int i = 0; i < columns.size(); i++) {
            put(
                    header.createCell(i),
                    new Text(columns.get(i).zh(), columns.get(i).en()));
            header.getCell(i).setCellStyle(styles.header());
            sheet.setColumnWidth(i, 256 * columns.get(i).width());
        }
        for (T item : items) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (int i = 0; i < columns.size(); i++) {
                put(row.createCell(i), columns.get(i).value().apply(item));
            }
        }
        sheet.createFreezePane(0, 1);
        sheet.setAutoFilter(new CellRangeAddress(0, items.size(), 0, columns.size() - 1));
    }

    /** Text is written as text, so that nothing typed becomes a formula. */
    private void put(Cell cell, @Nullable Object value) {
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
            cell.setCellStyle(value instanceof Double ? styles.ratio() : null);
        } else if (value != null) {
            String text = Page.printable(
                    value instanceof Text both ? Wording.typeset(both.in(options.language())) : value.toString());
            cell.setCellValue(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text);
            cell.setCellStyle(styles.text());
        }
    }
}
