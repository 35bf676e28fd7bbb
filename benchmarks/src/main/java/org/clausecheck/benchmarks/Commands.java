package org.clausecheck.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.engine.internal.drools.RuleBase;
import org.clausecheck.engine.internal.library.LoadedPack;

/** Times the launcher from a cold JVM, against {@link BareDrools}. Rivals take turns, so that a busy moment slows both. */
record Commands(Path home, Path work, LoadedPack pack) {
    private static final int START_RUNS = 15;
    private static final int TOWER_RUNS = 7;
    private static final int TENFOLD_RUNS = 3;

    /** The exit codes of a check that reached a verdict. */
    private static final Set<Integer> JUDGED = Set.of(0, 1, 3);

    void measureStart(Tables tables) throws IOException, InterruptedException {
        Path design = Tower.ONE_WALL.write(work.resolve("one-wall.json"));
        // The first check makes the launcher's class archive, which is not part of the measurement.
        check(design, "");
        Path classes = work.resolve("bare.classes");
        String archive = "-XX:SharedArchiveFile=" + work.resolve("bare.jsa");
        bare("-XX:DumpLoadedClassList=" + classes);
        bare("-Xshare:dump", "-XX:SharedClassListFile=" + classes, archive);
        List<Execution> archived = new ArrayList<>();
        List<Execution> unarchived = new ArrayList<>();
        List<Execution> bare = new ArrayList<>();
        List<Execution> checks = new ArrayList<>();
        List<Execution> helps = new ArrayList<>();
        for (int run = 0; run < START_RUNS; run++) {
            bare.add(bare());
            checks.add(check(design, ""));
            helps.add(help(""));
            archived.add(bare("-Xshare:on", archive));
            unarchived.add(check(
                    design,
                    "-XX:SharedArchiveFile=" + Path.of(System.getProperty("java.home"), "lib/server/classes.jsa")));
        }
        Path log = work.resolve("classes.log");
        help("-Xlog:class+load:file=" + log + "::filecount=0");
        List<String> loaded = Files.readAllLines(log);
        double yardstick = Execution.fastest(bare).seconds();
        double oneWall = Execution.fastest(checks).seconds();
        tables.figure("Cold: bare Drools", "%.2f s", yardstick);
        tables.figure("Cold: one wall, every rule", "%.2f s", oneWall);
        double archivedBare = Execution.fastest(archived).seconds();
        tables.figure(
                "Cold: bare Drools with a class archive of its own",
                "%.2f s; one wall takes %.1f times that",
                archivedBare,
                oneWall / archivedBare);
        tables.figure(
                "Cold: one wall with only the JDK's own class archive",
                "%.2f s",
                Execution.fastest(unarchived).seconds());
        tables.figure(
                "Cold: `--help`",
                "%.2f s; %d of its %,d classes are Drools'",
                Execution.fastest(helps).seconds(),
                loaded.stream()
                        .filter(line -> line.matches(".*] org\\.(drools|kie)\\..*"))
                        .count(),
                loaded.size());
        tables.atMost("One wall from a cold JVM, time over bare Drools'", 1.5, oneWall / yardstick);
    }

    void measureTowers(Tables tables) throws IOException, InterruptedException {
        Path design = Tower.USUAL.write(work.resolve("tower.json"));
        check(design, "");
        List<Execution> bare = new ArrayList<>();
        List<Execution> checks = new ArrayList<>();
        for (int run = 0; run < TOWER_RUNS; run++) {
            bare.add(bare());
            checks.add(check(design, "-Xmx1g"));
        }
        Execution usual = Execution.fastest(checks);
        describe("The tower in a 1 GB heap", design, usual, tables);
        Path large = Tower.TENFOLD.write(work.resolve("tenfold.json"));
        List<Execution> larger = new ArrayList<>();
        for (int run = 0; run < TENFOLD_RUNS; run++) {
            larger.add(check(large, "-Xmx10g"));
        }
        Execution tenfold = Execution.fastest(larger);
        describe("Ten times the tower in a 10 GB heap", large, tenfold, tables);
        Files.delete(large);
        tables.atMost(
                "The tower, file to text report, time over bare Drools'",
                6,
                usual.seconds() / Execution.fastest(bare).seconds());
        tables.atMost("Ten times the tower, time", 11, tenfold.seconds() / usual.seconds());
        tables.atMost("Ten times the tower, peak memory", 11, tenfold.megabytes() / usual.megabytes());
    }

    /** With the tally from the report that was written last. */
    private void describe(String name, Path design, Execution run, Tables tables) throws IOException {
        tables.figure(
                name,
                "%.1f s and %,.0f MB for %d MB of JSON; %s",
                run.seconds(),
                run.megabytes(),
                Files.size(design) >> 20,
                Files.readAllLines(output()).get(1));
    }

    private Execution check(Path design, String javaOptions) throws IOException, InterruptedException {
        return Execution.of(
                List.of(home.resolve("clausecheck").toString(), "check", design.toString(), "--lang", "en"),
                javaOptions,
                output(),
                JUDGED);
    }

    private Execution help(String javaOptions) throws IOException, InterruptedException {
        return Execution.of(
                List.of(home.resolve("clausecheck").toString(), "--help"), javaOptions, output(), Set.of(0));
    }

    /** With the launcher's options for the JVM and with no logging, and then {@code more}. */
    private Execution bare(String... more) throws IOException, InterruptedException {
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
        return Execution.of(command, "", work.resolve("bare.txt"), Set.of(0));
    }

    private Path output() {
        return work.resolve("output.txt");
    }
}
