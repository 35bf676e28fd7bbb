package org.clausecheck.app.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.Report;

/** A view of a {@link Report}. */
public enum ReportFormat implements Keyed {
    TEXT("txt"),
    JSON("json");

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

    /** {@code charset} is that of plain text; every other format is UTF-8. */
    public void write(Report report, ReportOptions options, OutputStream out, Charset charset) throws IOException {
        switch (this) {
            case TEXT -> {
                Page page = new Page(out, charset, options.language());
                new TextReport(report, options, page).write();
                page.flush();
            }
            case JSON -> Json.write(out, json -> new JsonReport(report, options, json).write());
        }
    }
}
