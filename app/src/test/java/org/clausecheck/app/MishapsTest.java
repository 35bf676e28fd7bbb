package org.clausecheck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.clausecheck.app.cli.Main;
import org.clausecheck.app.cli.Terminal;
import org.clausecheck.io.AtomicFile;
import org.clausecheck.io.StagedOutput;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What goes wrong around a check is never taken for a verdict, and leaves nothing half written. */
class MishapsTest {
    @TempDir
    Path folder;

    /** Starts to write a file or a folder, says so, and waits to be stopped. */
    static final class SlowWriter {
        public static void main(String[] arguments) throws IOException, InterruptedException {
            try (StagedOutput pack = StagedOutput.folder(Path.of(arguments[0], "pack"))) {
                Files.writeString(pack.path().resolve("pack.yaml"), "half");
                AtomicFile.write(Path.of(arguments[0], "report.txt"), out -> {
                    out.write(new byte[100_000]);
                    System.out.println("writing");
                    while (true) {
                        java.util.concurrent.locks.LockSupport.park();
                    }
                });
            }
        }
    }

    private Path design() {
        return Product.write(folder.resolve("design.yaml"), Product.ONE_WALL);
    }

    private static Command withStdout(AtomicFile.Content onWrite, String... arguments) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                onWrite.writeTo(this);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new Terminal(out, err, StandardCharsets.UTF_8), arguments);
        return new Command(exit, "", err.toString(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check DESIGN", "check DESIGN --format json", "schema pec-wall", "rules list pec-wall", "--help"
            })
    void aClosedPipeExitsTwo(String line) {
        Command run = withStdout(
                out -> {
                    throw new IOException("Broken pipe");
                },
                Stream.of(line.split(" "))
                        .map(word -> word.replace("DESIGN", design().toString()))
                        .toArray(String[]::new));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).doesNotContain("\tat ");
    }

    static Stream<Arguments> failures() {
        return Stream.of(
                arguments(new IllegalStateException("a bug"), "Internal error"),
                arguments(new StackOverflowError(), "Internal error"),
                arguments(new NoClassDefFoundError("a missing jar"), "Internal error"),
                arguments(new OutOfMemoryError(), "JAVA_OPTS=-Xmx"),
                arguments(new CompletionException(new OutOfMemoryError()), "JAVA_OPTS=-Xmx"));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void anInternalErrorExitsTwoInOneLine(Throwable failure, String message) {
        Command run = withStdout(
                out -> {
                    if (failure instanceof Error error) {
                        throw error;
                    }
                    throw (RuntimeException) failure;
                },
                "check",
                design().toString(),
                "--lang",
                "en");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void runningOutOfMemoryExitsTwo() throws Exception {
        Path design = Product.write(
                folder.resolve("design.json"), "{\"a\": [" + ("[" + "[],".repeat(1000) + "],").repeat(2000) + "]}");
        Command run = Command.finish(
                Command.process(List.of("-Xmx48m", "-XX:+UseSerialGC"), "check", design, "--lang", "en"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).startsWith("Out of memory").hasLineCount(1);
    }

    /** A limit on the size of files fails a write part of the way through, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskKeepsTheEarlierReportAndCachesNothing() throws Exception {
        Path report = Product.write(folder.resolve("out/report.json"), "earlier");
        Path cache = folder.resolve("cache");
        Path rules = folder.resolve("rules");
        Command.run("rules", "new", "ties", rules);
        ProcessBuilder check = Command.process(
                List.of("-Dclausecheck.cache=" + cache, "-XX:-UsePerfData"),
                "check",
                rules.resolve("ties/design.yaml"),
                "--rules",
                rules,
                "-o",
                report,
                "--steps",
                "all",
                "--lang",
                "en");
        check.command().addAll(0, List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));

        Command run = Command.finish(check);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("cannot be written", "The disk is full");
        assertThat(Product.files(report.getParent())).containsExactly(report);
        assertThat(report).hasContent("earlier");
        assertThat(cache).isEmptyDirectory();
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aSignalLeavesOnlyTheEarlierReport() throws Exception {
        Path report = Product.write(folder.resolve("report.txt"), "earlier");
        ProcessBuilder writer = Command.process(List.of(), folder);
        writer.command().replaceAll(word -> word.equals(Main.class.getName()) ? SlowWriter.class.getName() : word);
        Process process = writer.start();
        assertThat(process.inputReader().readLine()).isEqualTo("writing");
        assertThat(folder.toFile().list()).hasSize(3);

        process.destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(folder.toFile().list()).containsExactly("report.txt");
        assertThat(report).hasContent("earlier");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aReportIsWrittenThroughALinkAndUnderTheLongestName() throws IOException {
        Path real = Product.write(folder.resolve("r".repeat(250) + ".txt"), "earlier");
        Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), real);
        assertThat(Command.run("check", design(), "-o", link).exit()).isEqualTo(1);
        assertThat(link).isSymbolicLink();
        assertThat(real).content(StandardCharsets.UTF_8).startsWith("Verdict");
    }
}
