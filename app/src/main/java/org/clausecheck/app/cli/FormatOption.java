package org.clausecheck.app.cli;

import java.io.IOException;
import java.util.function.Consumer;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.Page;
import picocli.CommandLine.Option;

/** {@code --format text|json}. */
final class FormatOption {
    private enum Format {
        TEXT,
        JSON
    }

    @Option(names = "--format", paramLabel = "text|json", description = "The form of the result; text by default.")
    private Format format = Format.TEXT;

    void write(Main main, Consumer<Page> asText, Consumer<Json> asJson) throws IOException {
        if (format == Format.JSON) {
            Json.write(main.terminal().out(), asJson);
        } else {
            Page page = main.page();
            asText.accept(page);
            page.flush();
        }
    }
}
