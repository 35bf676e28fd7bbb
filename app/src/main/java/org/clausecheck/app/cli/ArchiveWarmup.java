package org.clausecheck.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.Named;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.io.Problems;
import org.clausecheck.io.TreeReader;

/** Goes through a check, so that the JVM can list the classes for a {@link StartArchive}. */
public final class ArchiveWarmup {
    private ArchiveWarmup() {}

    public static void main(String[] arguments) throws IOException {
        List<String> general = ClauseCheck.withShippedRules().generalCodes().stream()
                .map(Named::key)
                .toList();
        Terminal nowhere =
                new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), StandardCharsets.UTF_8);
        try (Stream<Path> files = Files.walk(RuleFolder.shipped().path().resolveSibling("fixtures"))) {
            // A workbook, and the same design as text.
            String workbook = files.map(Path::toString)
                    .filter(file -> file.endsWith("faulty.xlsx"))
                    .findFirst()
                    .orElseThrow();
            String text = workbook.replaceFirst("xlsx$", "yaml");
            Main.run(nowhere, "check", text, "--lang", "en");
            Main.run(nowhere, "check", text, "--lang", "en", "--also", String.join(",", general));
            Main.run(nowhere, "check", workbook, "--lang", "zh", "--format", "json");
        }
        // The first check after an edit parses the pack, as lint always does.
        general.forEach(RuleFolder.shipped()::lint);
        TreeReader.read(
                ".json",
                "{\"rows\": [{\"a\": 1.5}, {\"a\": \"b\"}, {\"a\": 1}, {\"a\": 1}, {\"a\": 1}]}"
                        .getBytes(StandardCharsets.UTF_8),
                new Problems());
    }
}
