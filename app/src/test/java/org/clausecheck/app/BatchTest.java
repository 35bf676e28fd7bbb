package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clausecheck.app.cli.Main;
import org.clausecheck.app.cli.Terminal;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private static final String SOUND =
            Product.ONE_WALL.replace("5200 kN", "3000 kN").replace("7000 kN", "4000 kN");
    private static final Map<Character, String> BY_EXIT = Map.of(
            '0', SOUND, '1', Product.ONE_WALL, '2', "format: [", '3', SOUND.replace("steel: Q345", "note: none"));

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return Product.write(folder.resolve(name), text);
    }

    private List<String> namesIn(Path reports) {
        return Product.files(reports).stream()
                .map(file -> reports.relativize(file).toString().replace('\\', '/'))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"00,0", "30,3", "03,3", "130,1", "031,1", "2130,2", "0312,2"})
    void theWorstResultSetsTheExitCodeWhereverItStands(String exits, int worst) {
        IntStream.range(0, exits.length()).forEach(i -> write(i + ".yaml", BY_EXIT.get(exits.charAt(i))));
        Command run = Command.run("check", folder, "--only", "6.2", "--format", "json");
        assertThat(run.exit()).isEqualTo(worst);
        assertThat(String.join("", run.json().get("designs").findValuesAsText("exit")))
                .isEqualTo(exits);
    }

    @Test
    void aBadFileIsExplainedAndTheRestAreChecked() {
        Command run = Command.run(
                "check",
                write("bad.yaml", "format: ["),
                folder.resolve("absent.yaml"),
                write("一号楼.yaml", SOUND),
                "--only",
                "6.2");
        assertThat(run.out())
                .containsSubsequence(
                        "bad.yaml: NOT JUDGED",
                        "absent.yaml: NOT JUDGED",
                        "一号楼.yaml: NO VIOLATIONS (only 6.2)",
                        "Designs: 3. Not judged 2, with violations 0, incomplete 0, with no violations 1.");
        assertThat(run.err()).contains("not valid YAML", "no such file").doesNotContain("\r");
    }

    @Test
    void eachReportIsThatOfASingleCheckAndIsNeverTakenForADesign() {
        Path design = write("a/tower.yaml", Product.ONE_WALL);
        write("b/tower.yaml", SOUND);
        write("b/tower.yml", SOUND);
        write("b/~$tower.xlsx", "Excel's lock");
        write("b/notes.txt", "no design");
        write("c/工程.csv", "format,1\nstandard,tube-bundle-wall\n");
        Path reports = folder.resolve("reports");

        for (int run = 0; run < 2; run++) {
            assertThat(Command.run("check", folder, design, "-o", reports, "--format", "json")
                            .out())
                    .contains("Designs: 4. Not judged 0");
        }

        assertThat(namesIn(reports))
                .containsExactly(
                        "a/tower.report.json", "b/tower.yaml.report.json", "b/tower.yml.report.json", "c.report.json");
        assertThat(reports.resolve("a/tower.report.json"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(Command.run("check", design, "--format", "json").out());
        assertThat(Command.run("check", folder.resolve("c")).out()).startsWith("Verdict");
        write("a/tower.yaml", "format: [");
        assertThat(Command.run("check", folder, "-o", reports, "--format", "json")
                        .err())
                .contains("tower.report.json is from an earlier run");
    }

    @Test
    void aFolderWithNoDesignIsNoPass() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        assertThat(Command.run("check", empty).exit()).isEqualTo(2);
        Command run = Command.run("check", write("sound.yaml", SOUND), empty, "--only", "6.2");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("holds no design");
    }

    @Test
    void reportsNeedAFolder() {
        Path design = write("sound.yaml", SOUND);
        assertThat(Command.run("check", folder, "--format", "html").err()).contains("Name one with -o");
        assertThat(Command.run("check", folder, "-o", design).err()).contains("Name one with -o");
    }

    @Test
    void aTerminalShowsABarAndIsLeftClean() {
        write("1.yaml", SOUND);
        write("2.yaml", SOUND);
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Charset utf8 = StandardCharsets.UTF_8;
        Main.run(new Terminal(OutputStream.nullOutputStream(), err, utf8, utf8, true), "check", folder.toString());
        assertThat(err.toString(utf8))
                .contains("#-", "] 0/2", "] 1/2")
                .endsWith(" \r")
                .doesNotContain("\n");
    }
}
