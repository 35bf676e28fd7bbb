package org.clausecheck.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.load.LoadedPack;
import org.clausecheck.engine.internal.pack.PackReader;

/** Times the launcher from a cold JVM, against {@link BareDrools}. */
record Commands(Path home, Path work, LoadedPack pack) {
    private static final int RUNS = 15;
    private static final int TENFOLD_RUNS = 3;

    /** The exit codes of a check that reached a verdict. */
    private static final Set<Integer> JUDGED = Set.of(0, 1, 3);

    void measureStart(Tables tables) throws IOException, InterruptedException {
        Path design = Tower.ONE_WALL.write(work.resolve("one-wall.json"));
        // The first check makes the launcher's class archive, which is not part of the measurement.
        check(design, "").seconds();
        Path classes = work.resolve("bare.classes");
        String archive = "-XX:SharedArchiveFile=" + work.resolve("bare.jsa");
        bare("-XX:DumpLoadedClassList=" + classes).seconds();
        bare("-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive).seconds();
        Execution edited = check(design, "", "--rules", editedRules().toString());
        double firstAfterEdit = edited.seconds();
        double[] seconds = Execution.fastest(
                RUNS,
                bare(),
                check(design, ""),
                bare("-Xshare:on", archive),
                check(
                        design,
                        "-XX:SharedArchiveFile=" + Path.of(System.getProperty("java.home"), "lib/server/classes.jsa")),
                help(""),
                edited);
        Path log = work.resolve("classes.log");
        help("-Xlog:class+load:file=" + log + "::filecount=0").seconds();
        List<String> loaded = Files.readAllLines(log);
        tables.figure("Cold: bare Drools", "%.2f s", seconds[0]);
        tables.figure("Cold: one wall, every rule", "%.2f s", seconds[1]);
        tables.figure(
                "Cold: one wall under an edited pack",
                "%.2f s; %.2f s the first time after the edit",
                seconds[5],
                firstAfterEdit);
        tables.figure(
                "Cold: bare Drools with a class archive of its own",
                "%.2f s; one wall takes %.1f times that",
                seconds[2],
                seconds[1] / seconds[2]);
        tables.figure("Cold: one wall with only the JDK's own class archive", "%.2f s", seconds[3]);
        tables.figure(
                "Cold: `--help`",
                "%.2f s; %d of its %,d classes are Drools'",
                seconds[4],
                loaded.stream()
                        .filter(line -> line.matches(".*] org\\.(drools|kie)\\..*"))
                        .count(),
                loaded.size());
        tables.atMost("One wall from a cold JVM, time over bare Drools'", 3, seconds[1] / seconds[0]);
        tables.atMost("The same under an edited pack", 3, seconds[5] / seconds[0]);
    }

    /** A copy of the pack with a comment in one rule file that no earlier run has cached. */
    private Path editedRules() throws IOException {
        Path shipped = pack.pack().folder().own();
        Path rules = work.resolve("rules");
        List<Path> files = PackReader.filesOf(pack.pack().folder()).stream()
                .filter(file -> file.startsWith(shipped))
                .toList();
        Path last = rules;
        for (Path file : files) {
            Path copy = rules.resolve(Tower.STANDARD).resolve(shipped.relativize(file));
            Files.createDirectories(requireNonNull(copy.getParent()));
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
            last = copy.toString().endsWith(".drl") ? copy : last;
        }
        Files.writeString(last, "// " + UUID.randomUUID() + "\n", StandardOpenOption.APPEND);
        return rules;
    }

    void measureTowers(Tables tables) throws IOException, InterruptedException {
        Path design = Tower.USUAL.write(work.resolve("tower.json"));
        Execution usual = check(design, "-Xmx1g");
        // The first check may make the class archive, in processes whose memory is not the check's.
        usual.seconds();
        double megabytes = usual.megabytes();
        double[] seconds = Execution.fastest(RUNS, bare(), usual);
        describe("The tower in a 1 GB heap", design, seconds[1], megabytes, tables);
        Path large = Tower.TENFOLD.write(work.resolve("tenfold.json"));
        Execution tenfold = check(large, "-Xmx10g");
        double largeMegabytes = tenfold.megabytes();
        double largeSeconds = Execution.fastest(TENFOLD_RUNS, tenfold)[0];
        describe("Ten times the tower in a 10 GB heap", large, largeSeconds, largeMegabytes, tables);
        Files.delete(large);
        tables.atMost("The tower, file to text report, time over bare Drools'", 8, seconds[1] / seconds[0]);
        tables.atMost("Ten times the tower, time", 11, largeSeconds / seconds[1]);
        tables.atMost("Ten times the tower, peak memory", 11, largeMegabytes / megabytes);
    }

    /** With the tally from the report that was written last. */
    private void describe(String name, Path design, double seconds, double megabytes, Tables tables)
            throws IOException {
        tables.figure(
                name,
                "%.1f s and %,.0f MB for %d MB of JSON; %s",
                seconds,
                megabytes,
                Files.size(design) >> 20,
                Files.readAllLines(output()).get(1));
    }

    private Execution check(Path design, String javaOptions, String... more) {
        return new Execution(
                Stream.concat(
                                Stream.of(
                                        home.resolve("clausecheck").toString(),
                                        "check",
                                        design.toString(),
                                        "--lang",
                                        "en"),
                                Stream.of(more))
                        .toList(),
                javaOptions,
                output(),
                JUDGED);
    }

    private Execution help(String javaOptions) {
        return new Execution(
                List.of(home.resolve("clausecheck").toString(), "--help"), javaOptions, output(), Set.of(0));
    }

    /** With the launcher's options for the JVM and with no logging, and then {@code more}. */
    private Execution bare(String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Dslf4j.provider=org.slf4j.helpers.NOP_FallbackServiceProvider",
                "-Dslf4j.internal.verbosity=WARN"));
        Files.readAllLines(home.resolve("clausecheck")).stream()
                .filter(line -> line.matches("(collector|options)=.*"))
                .flatMap(line -> Stream.of(line.split("[ \"]", -1)))
                .filter(word -> word.startsWith("-X"))
                .forEach(command::add);
        command.addAll(List.of(more));
        command.addAll(List.of(
                "-cp",
                System.getProperty("java.class.path"),
                BareDrools.class.getName(),
                home.resolve("app/target/compiled")
                        .resolve(RuleBase.cacheEntryOf(pack.pack()))
                        .toString()));
        return new Execution(command, "", work.resolve("bare.txt"), Set.of(0));
    }

    private Path output() {
        return work.resolve("output.txt");
    }
}
