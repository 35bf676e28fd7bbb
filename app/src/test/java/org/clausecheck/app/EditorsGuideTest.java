package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Follows the guide as it is written: applies each `diff` block, runs each command, and looks for the lines shown under it. */
class EditorsGuideTest {
    private static final Pattern BLOCK = Pattern.compile("```(console|diff)\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"docs/editing.md, en", "docs/editing.zh.md, zh"})
    void everyWalkThroughWorks(String guide, String language) throws IOException {
        int commands = 0;
        for (Matcher block = BLOCK.matcher(Files.readString(Product.HOME.resolve(guide))); block.find(); ) {
            List<String> lines = block.group(2).lines().toList();
            if (block.group(1).equals("diff")) {
                edit(lines);
                continue;
            }
            String printed = "";
            for (String line : lines) {
                if (line.startsWith("$ clausecheck ")) {
                    Command command = Command.run(Stream.concat(
                                    Arrays.stream(line.split(" ")).skip(2).map(this::located),
                                    Stream.of("--lang", language))
                            .toArray());
                    assertThat(command.err()).as(line).isEmpty();
                    printed = command.out();
                    commands++;
                } else {
                    assertThat(printed)
                            .containsSubsequence(Arrays.stream(line.split("\\.\\.\\."))
                                    .map(String::strip)
                                    .filter(part -> !part.isEmpty())
                                    .toList());
                }
            }
        }
        assertThat(commands).isGreaterThan(8);
    }

    /** The first line names the file. Lines with - are replaced by those with +; with none, those are added at the end. */
    private void edit(List<String> lines) throws IOException {
        Path file = folder.resolve(lines.get(0).substring("# ".length()));
        Function<String, String> marked = mark -> lines.stream()
                .filter(line -> line.startsWith(mark) || line.startsWith(" "))
                .map(line -> line.substring(1))
                .collect(Collectors.joining("\n"));
        if (marked.apply("-").isEmpty()) {
            Product.write(file, (Files.exists(file) ? Files.readString(file) : "") + marked.apply("+") + "\n");
        } else {
            Product.replace(file, marked.apply("-"), marked.apply("+"));
        }
    }

    private String located(String word) {
        return word.startsWith("my-rules")
                ? folder.resolve(word).toString()
                : word.startsWith("fixtures/")
                        ? Product.HOME.resolve(word).toString()
                        : word.equals("./rules") ? Product.RULES.toString() : word;
    }
}
