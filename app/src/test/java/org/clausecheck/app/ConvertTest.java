package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clausecheck.io.SourceText;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {
    @TempDir
    Path folder;

    @Test
    void convertQuotesWhatOtherProgramsWouldTakeForAnotherValue() {
        List<String> ids = List.of("NO", "ON", "1.10", "010", "1:30", "1E3", "2026-01-01", "~");
        Path from = Product.write(
                folder.resolve("a.yaml"),
                "format: 1\nstandard: tube-bundle-wall\nstoreys:\n"
                        + ids.stream()
                                .map(id -> "  - {id: '" + id + "', height: 2900}\n")
                                .collect(Collectors.joining()));
        Command.run("convert", from, "-o", folder.resolve("b.yaml"));

        Map<String, List<Map<String, Object>>> written = new org.yaml.snakeyaml.Yaml()
                .load(SourceText.read(folder.resolve("b.yaml")).text());
        assertThat(written.get("storeys"))
                .extracting(storey -> storey.get("id"))
                .isEqualTo(ids);
    }
}
