package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Limit;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    @TempDir
    Path folder;

    private static void assertRefused(Limit limit, Object... command) {
        Command run = Command.run(command);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(limit.exceededAt(Place.NOWHERE).message().en());
    }

    @ParameterizedTest
    @EnumSource
    void eachLimitIsEnforced(Limit limit) throws IOException {
        assertRefused(limit, new Oversized(folder).command(limit).toArray());
    }

    @Test
    void eachDesignIsRefusedWithinASmallHeap() throws Exception {
        List<Object> batch = new ArrayList<>(List.of("check", "--lang", "en"));
        List<String> reasons = new ArrayList<>();
        for (Limit limit : EnumSet.complementOf(EnumSet.range(Limit.PRINTED_LINE, Limit.FORMULA_BRACKETS))) {
            batch.add(new Oversized(folder).command(limit).get(1));
            reasons.add(limit.exceededAt(Place.NOWHERE).message().en());
        }
        Path errors = folder.resolve("errors.txt");
        Command.finish(Command.process(List.of("-Xmx512m", "-XX:+UseSerialGC"), batch.toArray())
                .redirectError(errors.toFile()));
        assertThat(errors)
                .content(StandardCharsets.UTF_8)
                .containsSubsequence(reasons)
                .doesNotContain("Out of memory");
    }

    @Test
    void aFileLargerThanTheHeapIsStillRefusedForItsLimit() throws Exception {
        String members = ("{\"id\": \"" + "W".repeat(150) + "\"},\n").repeat(Limit.ITEMS.most() + 1);
        Product.write(folder.resolve("a.json"), "{\"members\": [" + members + "]}");
        Product.write(folder.resolve("b.yaml"), "name: " + "x".repeat(members.length()));
        Command run = Command.finish(Command.process(List.of("-Xmx32m"), "check", folder, "--lang", "en"));
        assertThat(run.err()).containsSubsequence("a.json:200001", "200,000 items", "b.yaml:1", "32,767 characters");
    }

    @Test
    void aliasesCountTowardsTheDepth() {
        String chain = "a0: &a0 [0]\n" + Oversized.each(50, i -> "a%d: &a%1$d [*a%d]\n".formatted(i, i - 1));
        assertRefused(Limit.DEPTH, "check", Product.write(folder.resolve("design.yaml"), chain));
    }

    @Test
    void aDetailThatIsItsOwnPartEnds() {
        String design = Product.ONE_WALL + "    use: D\ndetails: {D: {limbs: [{use: D}]}}\n";
        assertRefused(Limit.DEPTH, "check", Product.write(folder.resolve("design.yaml"), design));
    }

    @ParameterizedTest
    @CsvSource({
        "a.yaml,'name: %s'",
        "a.yaml,'# %s'",
        "a.json,'{\"%s\": 1}'",
        "a.json,'{\"name\": %s}'",
        "design.csv,'name,%s'"
    })
    void anEndlessWordIsRefusedInEveryFormat(String name, String layout) {
        Path file = Product.write(folder.resolve(name), layout.formatted("1".repeat(5_000_000)));
        assertRefused(Limit.TEXT, "check", name.endsWith(".csv") ? folder : file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "1^", "1+", "if t > b then 1 else "})
    void theDeepestFormulaThatIsAllowedFitsTheStack(String link) {
        int words = link.length() > 2 ? 7 : link.length();
        Object[] command = new Oversized(folder)
                .withFormula(link.repeat((Limit.FORMULA_WORDS.most() - 6) / words) + "1 > 5")
                .toArray();
        Product.write(
                folder.resolve("tie.yaml"),
                "format: 1\nstandard: ties\nmembers: [{id: T, type: tie, width: 99, thickness: 9}]");
        assertThat(Command.run(command).err()).doesNotContain("Internal error", "Over the limit");
    }

    @Test
    void aConditionNestedBeyondDroolsParserIsASyntaxError() {
        String rule =
                "rule \"1.0.1 deep\" when Tie(" + "(".repeat(20_000) + "width > 1" + ")".repeat(20_000) + ") then end";
        assertThat(Command.run(new Oversized(folder).withRule("deep.drl", rule).toArray())
                        .err())
                .contains("deep.drl", "cannot be read");
    }
}
