package org.clausecheck.app.cli;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Language;
import org.clausecheck.io.StagedOutput;
import org.slf4j.LoggerFactory;

/**
 * The class-data archive with which a JVM starts the program faster. It fits only the JDK and the jars that
 * it was made with, so it cannot ship: the launchers run this before the first check, and name the file to later ones.
 */
public final class StartArchive {
    /** The exit codes of a JVM after Ctrl+C or a kill. */
    private static final Set<Integer> STOPPED = Set.of(130, 137, 143);

    private final Path archive;

    private StartArchive(Path archive) {
        this.archive = archive;
    }

    /** Takes the archive's path. Where none can be made it leaves an empty file, so that it is not tried again. */
    public static void main(String[] arguments) {
        StartArchive start = new StartArchive(Path.of(arguments[0]));
        try (FileChannel stamp =
                        FileChannel.open(start.stampFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock only = stamp.tryLock()) {
            if (only != null && !Files.exists(start.archive)) {
                stamp.truncate(0).write(StandardCharsets.UTF_8.encode(stamp()));
                announce(Terminal.ofProcess());
                start.make();
            }
        } catch (IOException | InterruptedException | RuntimeException failure) {
            LoggerFactory.getLogger(StartArchive.class).debug("Checks will start without an archive", failure);
        }
    }

    private static void announce(Terminal terminal) {
        if (terminal.watched()) {
            Page page = new Page(terminal.err(), terminal.errCharset(), Language.of(Locale.getDefault()));
            page.line(0, "正在为加快启动做准备，仅此一次……", "Preparing a faster start, once...");
            page.flush();
        }
    }

    /** Removes an archive that the JVM turned down for being of another JDK or other jars, so that the next check makes one. */
    static void removeIfStale() {
        String named = System.getProperty("clausecheck.archive");
        if (named == null || !new File(named).exists()) {
            return;
        }
        if (new File(named).length() > 0
                && System.getProperty("java.vm.info", "").contains("sharing")) {
            return;
        }
        StartArchive start = new StartArchive(Path.of(named));
        try {
            if (!Files.readString(start.stampFile()).equals(stamp())) {
                // Windows does not delete what is read-only, as the JVM makes an archive.
                start.archive.toFile().setWritable(true);
                Files.deleteIfExists(start.archive);
            }
        } catch (IOException notOurs) {
            LoggerFactory.getLogger(StartArchive.class).debug("{} is left as it is", named);
        }
    }

    private void make() throws IOException, InterruptedException {
        try (StagedOutput classes = StagedOutput.file(archive);
                StagedOutput made = StagedOutput.file(archive)) {
            String named = "-XX:SharedArchiveFile=" + made.path();
            if (java("-XX:DumpLoadedClassList=" + classes.path(), ArchiveWarmup.class.getName())
                    && java("-Xshare:dump", "-XX:SharedClassListFile=" + classes.path(), named)
                    && java("-Xshare:on", named, "--dry-run", Main.class.getName())) {
                made.finish();
            } else {
                Files.createFile(archive);
            }
        }
    }

    private static boolean java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dclausecheck.home=" + System.getProperty("clausecheck.home"),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        int exit = process.waitFor();
        if (STOPPED.contains(exit)) {
            throw new InterruptedException("It was stopped, which says nothing of the next attempt");
        }
        return exit == 0;
    }

    private Path stampFile() {
        return Path.of(archive + ".txt");
    }

    /** What an archive depends on. */
    private static String stamp() throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path"));
        try (Stream<Path> libraries = Files.list(jar.resolveSibling("lib"))) {
            return Stream.concat(Stream.of(jar), libraries.sorted())
                    .map(file -> file + " " + file.toFile().length() + " "
                            + file.toFile().lastModified())
                    .collect(Collectors.joining(
                            "\n",
                            System.getProperty("java.home") + " " + System.getProperty("java.vm.version") + "\n",
                            "\n"));
        }
    }
}
