package org.clausecheck.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** One run of another process, from its start to its exit. {@code megabytes} is its peak resident memory. */
record Execution(double seconds, double megabytes) {
    private static final int POLL_MILLISECONDS = 20;

    /** {@code javaOptions} reach the launcher; stdout goes to {@code output}. */
    static Execution of(List<String> command, String javaOptions, Path output, Set<Integer> soundExits)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        double peak = 0;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakOf(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!soundExits.contains(process.exitValue())) {
            throw new IllegalStateException(command + " exited with " + process.exitValue());
        }
        return new Execution(seconds, peak);
    }

    /** The one that other work on the machine disturbed least. */
    static Execution fastest(List<Execution> runs) {
        return Collections.min(runs, Comparator.comparingDouble(Execution::seconds));
    }

    private static double peakOf(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
