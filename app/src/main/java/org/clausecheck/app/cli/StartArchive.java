package org.clausecheck.app.cli;

import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.Comparator;
import java.nio.file.Files;
import java.io.IOException;
import org.clausecheck.engine.internal.library.Installation;
import java.util.List;
import org.slf4j.LoggerFactory;
import java.io.OutputStream;
import java.nio.file.Path;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.SourceText;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.clausecheck.engine.internal.source.TreeReader;
import org.clausecheck.engine.internal.source.Unfinished;
import static java.util.Objects.requireNonNull;

import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.StandardOpenOption;

/**
 * The class-data archive with which a JVM starts the program in half the time. It fits only the JDK and the jars that
 * it was made with, so it cannot ship: the launchers run this before the first check, and name the file to later ones.
 */
public final class StartArchive {
    private final Path archive;

    private StartArchive(Path archive) {
        this.archive = archive;
    }

    /** Takes the archive's path. Where none can be made it leaves an empty file, so that it is not tried again. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        StartArchive start = new StartArchive(Path.of(arguments[0]));
        try (FileChannel stamp = FileChannel.open(start.stampFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                FileLock only = stamp.tryLock()) {
            if (only != null && !Files.exists(start.archive)) {
                stamp.truncate(0).write(StandardCharsets.UTF_8.encode(stamp()));
                start.make();
            }
        }
    }

    /** Removes an archive that the JVM turned down for being of another JDK or other jars, so that the next check makes one. */
    static void removeIfStale() {
        String named = System.getProperty("clausecheck.archive");
        if (named == null || (System.getProperty("java.vm.info", "").contains("sharing") && Path.of(named).toFile().length() > 0)) {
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
        try (Unfinished classes = Unfinished.file(archive);
                Unfinished made = Unfinished.file(archive)) {
            String named = "-XX:SharedArchiveFile=" + made.path();
            if (java("-XX:DumpLoadedClassList=" + classes.path(), Rehearsal.class.getName())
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
                "-XX:+UseParallelGC",
                "-Dclausecheck.home=" + System.getProperty("clausecheck.home"),
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        return process.waitFor() == 0;
    }

    private Path stampFile() {
        return Path.of(archive + ".txt");
    }

    /** What an archive depends on. */
    private static String stamp() throws IOException {
        Path jar = Path.of(System.getProperty("java.class.path"));
        try (Stream<Path> libraries = Files.list(jar.resolveSibling("lib"))) {
            return Stream.concat(Stream.of(jar), libraries.sorted())
                    .map(file -> file + " " + file.toFile().length() + " " + file.toFile().lastModified())
                    .collect(Collectors.joining(
                            "\n", System.getProperty("java.home") + " " + System.getProperty("java.vm.version") + "\n", "\n"));
        }
    }

    /** Goes through a check, so that the JVM can list the classes that one needs. */
    public static final class Rehearsal {
        private Rehearsal() {}

        public static void main(String[] arguments) throws IOException {
Terminal nowhere = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), StandardCharsets.UTF_8);
try (Stream<Path> files = Files.walk(requireNonNull(Installation.current().home()).resolve("fixtures"))) {
 // A workbook, and the same design as text.
 String workbook = files.map(Path::toString).filter(file -> file.endsWith("faulty.xlsx")).findFirst().orElseThrow();
 Main.run(nowhere, "check", workbook.replaceFirst("xlsx$", "yaml"), "--lang", "en");
 Main.run(nowhere, "check", workbook, "--lang", "zh", "--format", "json");
}
            TreeReader.read(new SourceText(".json", "{\"rows\": [{\"a\": 1.5}, {\"a\": \"b\"}, {\"a\": 1}, {\"a\": 1}, {\"a\": 1}]}"), new Problems());
        }
    }
}
