package org.clausecheck.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.load.LoadedPack;

/** Runs the measurements that are named, or all, and prints their tables. It fails if the engines disagree. */
public final class Benchmark {
    private static final List<String> PARTS = List.of("engine", "start", "tower");

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> parts = arguments.length == 0 ? PARTS : List.of(arguments);
        if (!PARTS.containsAll(parts)) {
            System.err.println("Name some of " + PARTS + ", or none for all.");
            System.exit(2);
        }
        Installation installation = Installation.current();
        Path home = requireNonNull(installation.home(), "Start it with benchmarks/run");
        Path work = Files.createDirectories(home.resolve("benchmarks/target/work"));
        LoadedPack pack = new Library(installation.rules(), installation).load(Tower.STANDARD);
        Tables tables = new Tables();
        tables.figure(
                "Machine",
                "%d cores, %s %s, Java %s",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"));
        for (String part : parts) {
            System.err.println("Measuring: " + part);
            switch (part) {
                case "engine" -> new Engines(home, work, pack).measure(tables);
                case "start" -> new Commands(home, work, pack).measureStart(tables);
                default -> new Commands(home, work, pack).measureTowers(tables);
            }
        }
        System.out.print(tables);
    }
}
