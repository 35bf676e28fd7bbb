package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** `rules lint` and its neighbours, on the pack that `rules new` writes. */
class LintCommandTest {
    @TempDir
    Path rules;

    @BeforeEach
    void start() {
        assertThat(Command.run("rules", "new", "demo", rules).exit()).isZero();
    }

    private void seed(String file, String old, String replacement) {
        Product.replace(rules.resolve("demo").resolve(file), old, replacement);
    }

    private List<String> faults() {
        Command lint = Command.run("rules", "lint", "--rules", rules, "--format", "json");
        List<JsonNode> faults = lint.json().at("/0/faults").valueStream().toList();
        assertThat(lint.exit()).as(lint.err()).isEqualTo(faults.isEmpty() ? 0 : 1);
        assertThat(lint.out()).doesNotContain("Exception", "java.", "org.drools");
        return faults.stream()
                .map(fault -> fault.get("kind").asText() + " "
                        + Path.of(fault.get("file").asText()).getFileName() + ":" + fault.get("line") + ":"
                        + fault.get("column"))
                .toList();
    }

    @Test
    void theStarterPackIsCleanAndWorks() {
        assertThat(faults()).isEmpty();
        assertThat(Command.run("rules", "test", "--rules", rules, "--mutate").out())
                .contains("5 passed, 0 failed", "(100.0%)");
    }

    @Test
    void aFaultIsGivenWithItsKindAndPlace() {
        seed("1-ties.drl", "A = b*t", "A = b*tt");
        assertThat(faults()).contains("unknown-symbol 1-ties.drl:9:21");
        assertThat(Command.run("rules", "lint", "--rules", rules).out()).contains("1-ties.drl:9:21", "tt");
    }

    @Test
    void aCheckRefusesAPackThatHoldsJava() {
        seed("1-ties.drl", ".let(\"A = b*t\")", ".getClass()");
        Command check = Command.run("check", rules.resolve("demo/design.yaml"), "--rules", rules);
        assertThat(check.exit()).isEqualTo(2);
        assertThat(check.err()).containsPattern("1-ties.drl:\\d+");
        assertThat(check.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"GBK, false", "UTF-8, true"})
    void filesSavedAgainByExcelLoadUnchanged(String charset, boolean marked) throws IOException {
        for (String name : List.of("table-1.0.2.csv", "clauses.csv", "choices.csv", "symbols.csv")) {
            Path file = rules.resolve("demo").resolve(name);
            Files.writeString(
                    file,
                    (marked ? "\uFEFF" : "") + Files.readString(file).replace("\n", ",,\r\n") + ",,,\r\n\r\n",
                    Charset.forName(charset));
        }
        assertThat(faults()).isEmpty();
        assertThat(Command.run("rules", "test", "--rules", rules).exit()).isZero();
        assertThat(Command.run("rules", "show", "demo", "1.0.2", "--rules", rules, "--lang", "zh")
                        .out())
                .contains("拉杆的长细比限值");
    }
}
