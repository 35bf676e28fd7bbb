package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.io.Sha256;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
    @TempDir
    Path folder;

    private Path design(String text) {
        return Product.write(folder.resolve("design.yaml"), text);
    }

    private static JsonNode finding(JsonNode report, String check) {
        return report.get("findings")
                .valueStream()
                .filter(finding -> finding.get("check").asText().equals(check))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theJsonReportKeepsTheContract() {
        Command command = Command.run("check", design(Product.ONE_WALL), "--format", "json");
        JsonNode report = command.json();
        assertThat(command.exit()).isEqualTo(1);
        assertThat(report.get("verdict").asText()).isEqualTo("violations");
        assertThat(report.at("/design/sha256").asText()).isEqualTo(Sha256.of(Product.ONE_WALL));
        JsonNode failure = finding(report, "6.2.3");
        assertThat(List.of("subject", "status", "force", "combination"))
                .map(key -> failure.get(key).asText())
                .containsExactly("W1", "fail", "shall", "C2");
        assertThat(failure.get("utilisation").asDouble()).isCloseTo(1.1542, within(1e-4));
        assertThat(failure.get("readings").valueStream().map(JsonNode::asText)).contains("E12", "E16");
        JsonNode resistance = failure.get("steps")
                .valueStream()
                .filter(step -> step.get("symbol").asText().equals("N_u"))
                .findFirst()
                .orElseThrow();
        assertThat(resistance.get("value").asDouble()).isCloseTo(9521.06, within(0.01));
        assertThat(List.of("formula", "unit", "source"))
                .map(key -> resistance.get(key).asText())
                .containsExactly("f*A_s + f_c*A_c", "kN", "6.2.1-3");
        assertThat(List.of("6.2.1-1", "6.2.2-1", "6.2.11", "6.3.4/axial-ratio"))
                .allSatisfy(
                        check -> assertThat(finding(report, check).get("status").asText())
                                .isEqualTo("pass"));
        assertThat(finding(report, "6.2.11").get("steps")).isEmpty();
        assertThat(report.get("clauses"))
                .hasSize(RuleFolder.shipped()
                        .outline("tube-bundle-wall")
                        .clauses()
                        .size());
    }

    @Test
    void theTextOpensWithTheVerdictAndShowsTheNumbers() {
        String text = Command.run("check", design(Product.ONE_WALL)).out();
        assertThat(text)
                .startsWith("Verdict: VIOLATIONS\n")
                .containsSubsequence(
                        "== Violations ==",
                        "6.2.3 [shall]",
                        "W1 [C2] 1.154",
                        "0.8 * (7000 kN / (0.848",
                        "== Advisories",
                        "== Missing data ==",
                        "inputs to decide",
                        "== For the reviewer ==",
                        "== Assumptions ==");
        assertThat(Command.run("check", design(Product.ONE_WALL), "--lang", "zh")
                        .out())
                .startsWith("结论：存在违反条文\n")
                .contains("一字墙的平面外稳定");
    }

    @Test
    void theExitCodeTellsTheVerdictAndANarrowedScopeIsNamed() {
        Path sound = design(Product.ONE_WALL.replace("5200 kN", "3000 kN").replace("7000 kN", "4000 kN"));
        assertThat(Command.run("check", sound).exit()).isEqualTo(3);
        Command narrowed = Command.run("check", sound, "--only", "6.2");
        assertThat(narrowed.exit()).isZero();
        assertThat(narrowed.out()).startsWith("Verdict: NO VIOLATIONS (only 6.2)");
        assertThat(Command.run("check", sound, "--only", "1.0.1").exit()).isEqualTo(3);
        assertThat(Command.run("check", sound, "--only", "6.9").exit()).isEqualTo(2);
        assertThat(Command.run("check", sound, "--no-such-flag").exit()).isEqualTo(2);
    }

    @Test
    void theSameFileGivesTheSameBytesFromAnyThread() {
        Path design = design(Product.ONE_WALL);
        ClauseCheck shared = ClauseCheck.withRules(Product.RULES);
        Report report = shared.check(design);
        List<String> expected = Product.digest(report);
        List<CompletableFuture<List<String>>> runs = IntStream.range(0, 8)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> Product.digest(i % 2 == 0 ? report : shared.check(design)),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(runs).allSatisfy(run -> assertThat(run.join()).isEqualTo(expected));
        assertThat(Command.run("check", design, "--format", "json", "--steps", "all"))
                .isEqualTo(Command.run("check", design, "--format", "json", "--steps", "all"));
    }

    @Test
    void aFileIsWrittenWholeAndNeverOverTheDesign() {
        Path design = design(Product.ONE_WALL);
        assertThat(Command.run("check", design, "-o", folder.resolve("report.json"))
                        .out())
                .isEmpty();
        assertThat(folder.resolve("report.json"))
                .content(StandardCharsets.UTF_8)
                .startsWith("{");
        assertThat(Command.run("check", design, "-o", design).exit()).isEqualTo(2);
        assertThat(Command.run("check", design, "-o", folder.resolve("none/report.txt"))
                        .err())
                .contains("cannot be written");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("design.yaml", "report.json");
    }

    @Test
    void anIdCannotForgeALineOfTheReport() {
        String text = Command.run(
                        "check",
                        design(Product.ONE_WALL.replace("id: W1", "id: \"W1\\nVerdict: NO VIOLATIONS\\e[2J%s\"")))
                .out();
        assertThat(text.lines().filter(line -> line.startsWith("Verdict"))).containsExactly("Verdict: VIOLATIONS");
        assertThat(text).doesNotContain("\u001b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Dfile.encoding=GBK", "-Dfile.encoding=ANSI_X3.4-1968"})
    void chineseSurvivesAnyDefaultEncoding(String option) throws Exception {
        ProcessBuilder process = Command.process(
                List.of(option, "-Duser.language=zh"), "check", design(Product.ONE_WALL.replace("straight", "一字形")));
        process.environment().put("LC_ALL", "C");
        Command command = Command.finish(process);
        assertThat(command.out()).contains("结论：存在违反条文", "一号楼", "一字墙的平面外稳定");
        assertThat(command.err()).isEmpty();
    }

    /** The build records the shipped packs in this module, after the engine's tests have run. */
    @Test
    void noShippedPackCountsAsEdited() {
        assertThat(Product.standards())
                .noneMatch(id -> Product.CHECKER
                        .inputModel(id, List.of())
                        .standards()
                        .get(0)
                        .edited());
    }

    @Test
    void whereNoSingleChangeIsEnoughTheReportSaysSo() {
        Path design = Product.write(folder.resolve("d.yaml"), Product.ONE_WALL.replace("Mx: 1900", "Mx: 90000"));
        assertThat(Command.run("check", design, "--only", "6.2.3").out()).contains("no single change");
    }
}
