package org.clausecheck.app.report.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.JsonReport;
import org.clausecheck.app.report.JunitReport;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.TextReport;
import org.clausecheck.app.report.html.Book;
import org.clausecheck.app.report.office.FindingsWorkbook;
import org.clausecheck.app.report.office.Opinion;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Report;

/** A view of a {@link Report}. */
public enum ReportFormat implements Keyed {
    TEXT("txt"),
    JSON("json"),
    HTML("html"),
    DOCX("docx"),
    XLSX("xlsx"),
    JUNIT("xml");

    private final String extension;

    ReportFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's name asks for; text if it asks for none. */
    public static ReportFormat forFile(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElse(TEXT);
    }

    public String extension() {
        return extension;
    }

    /** Whether it is no use on a terminal. */
    public boolean isBinary() {
        return this == DOCX || this == XLSX;
    }

    /** {@code charset} is that of plain text; every other format is UTF-8. */
    public void write(Report report, ReportOptions options, OutputStream out, Charset charset) throws IOException {
        switch (this) {
            case TEXT -> {
                Page page = new Page(out, charset, options.language());
                new TextReport(report, options, page).write();
                page.flush();
            }
            case JSON ->
                Json.write(out, json -> new JsonReport(report, options, Suggestions.of(report, options), json).write());
            case HTML -> new Book(report, options).write(out);
            case DOCX -> new Opinion(report, options).write(out);
            case XLSX -> new FindingsWorkbook(report, options).write(out);
            case JUNIT -> JunitReport.write(report, options, out);
        }
    }
}
