package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.clausecheck.app.cli.Main;
import org.clausecheck.app.cli.Terminal;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorToolsTest {
    @TempDir
    Path folder;

    private Path pack(String name) {
        assertThat(Command.run("rules", "new", "demo", folder.resolve(name)).exit())
                .isZero();
        return folder.resolve(name);
    }

    @Test
    void aFailingExampleShowsExpectedActualAndTheWorking() {
        Path rules = pack("rules");
        Product.replace(rules.resolve("demo/1-ties.drl"), "A = b*t", "A = 0.5*b*t");
        Command test = Command.run("rules", "test", "--rules", rules);
        assertThat(test.exit()).isEqualTo(1);
        assertThat(test.out())
                .contains(
                        "1-ties.examples.yaml:7",
                        "expected 1000 mm2, got 500 mm2",
                        "0.5 * 100 mm * 10 mm",
                        "3 passed, 2 failed");
    }

    @Test
    void mutationListsWhatNoExampleNotices() {
        Path rules = pack("rules");
        Product.replace(rules.resolve("demo/1-ties.drl"), "A = b*t", "A = min(b*t, 2 m2)");
        assertThat(Command.run("rules", "test", "--rules", rules, "--mutate").out())
                .contains("1-ties.drl:9:28: unnoticed: 2 m2 -> +10%", "noticed 5 of 6");
    }

    @Test
    void diffNamesWhatChangedAndWhatItDoesToADesign() {
        Path old = pack("old");
        Path edited = pack("new");
        Path rule = edited.resolve("demo/1-ties.drl");
        Product.replace(rule, "A = b*t", "A = (b - 20 mm)*t");
        Product.replace(rule, "sqrt(12)", "sqrt(13)");
        Product.replace(rule, ".should(", ".where(\"l > 1 mm\").shall(");
        Product.replace(edited.resolve("demo/table-1.0.2.csv"), "250", "200");
        JsonNode diff = Command.run("rules", "diff", old, edited, old.resolve("demo/design.yaml"), "--format", "json")
                .json();
        assertThat(diff.get("changes")
                        .valueStream()
                        .map(change -> change.get("clause").asText() + " "
                                + change.get("aspect").asText()))
                .containsExactlyInAnyOrder(
                        "1.0.1 formula", "1.0.2 limit", "1.0.2 force", "1.0.2 applicability", "1.0.2 table");
        assertThat(diff.at("/designs/0/newVerdict").asText()).isEqualTo("violations");
        assertThat(diff.at("/designs/0/flips")).hasSize(1);
        assertThat(diff.at("/designs/0/moves/0/new/utilisation").asDouble()).isCloseTo(250.0 / 215, within(1e-9));
    }

    @Test
    void diffIgnoresLayoutAndComments() {
        Path edited = pack("new");
        Product.replace(edited.resolve("demo/1-ties.drl"), ".let(\"A = b*t\")", "// The area.\n.let(\"A =  b * t\")");
        assertThat(Command.run("rules", "diff", pack("old"), edited).out()).isEqualTo("demo: no rule changed\n");
    }

    @Test
    void listCountsFromTheFiles() {
        assertThat(Command.run("rules", "list", "demo", "--rules", pack("rules"), "--format", "json")
                        .json()
                        .get(0)
                        .toString())
                .isEqualTo("{\"clause\":\"1.0.1\",\"handling\":\"checked\",\"checks\":1,\"examples\":3}");
    }

    @Test
    void aCopyIsAsShippedUntilItIsEditedAndIsNeverOverwritten() {
        Path design = Product.write(folder.resolve("design.yaml"), Product.ONE_WALL);
        Command.run("rules", "copy", "tube-bundle-wall", folder);
        assertThat(Command.run("check", design, "--rules", folder).out()).doesNotContain("EDITED");
        Product.replace(folder.resolve("tube-bundle-wall/06-walls/table-6.3.3.csv"), "0.55", "0.54");
        assertThat(Command.run("rules", "copy", "tube-bundle-wall", folder).exit())
                .isEqualTo(2);
        assertThat(Command.run("check", design, "--rules", folder).out())
                .containsPattern("EDITED, not as shipped; sha256 \\p{XDigit}{64}");
    }

    @Test
    @org.junit.jupiter.api.Timeout(120)
    void watchReportsABrokenSaveAndGoesOn() throws Exception {
        Path rules = pack("rules");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Thread watch = new Thread(() -> Main.run(
                new Terminal(out, out, StandardCharsets.UTF_8),
                "rules",
                "watch",
                "--rules",
                rules.toString(),
                "--lang",
                "en"));
        watch.start();
        try {
            assertThat(nextReview(out)).contains("no faults", "5 passed");
            Product.replace(rules.resolve("demo/1-ties.drl"), "A = b*t", "A = b*(t");
            assertThat(nextReview(out)).contains("1-ties.drl:9:23").doesNotContain("passed");
            Product.replace(rules.resolve("demo/1-ties.drl"), "A = b*(t", "A = t*b");
            assertThat(nextReview(out)).contains("no faults", "5 passed");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private static String nextReview(ByteArrayOutputStream out) throws InterruptedException {
        while (!out.toString(StandardCharsets.UTF_8).contains("Waiting")) {
            Thread.sleep(50);
        }
        String review = out.toString(StandardCharsets.UTF_8);
        out.reset();
        return review;
    }
}
