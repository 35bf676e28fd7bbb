package org.clausecheck.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Another process to run. {@code javaOptions} reach the launcher, and stdout goes to {@code output}. */
record Execution(List<String> command, String javaOptions, Path output, Set<Integer> soundExits) {
    private static final int POLL_MILLISECONDS = 20;

    /** From its start to its exit. */
    double seconds() throws IOException, InterruptedException {
        long start = System.nanoTime();
        finish(start());
        return (System.nanoTime() - start) / 1e9;
    }

    /** Its peak resident memory, in a run of its own: watching it takes time from a process that uses every core. */
    double megabytes() throws IOException, InterruptedException {
        Process process = start();
        double peak = 0;
        while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakOf(process));
        }
        finish(process);
        return peak;
    }

    /** The time of each in the run that other work disturbed least. They take turns, so that a busy spell slows all. */
    static double[] fastest(int runs, Execution... rivals) throws IOException, InterruptedException {
        double[] least = new double[rivals.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (int run = 0; run < runs * rivals.length; run++) {
            int rival = run % rivals.length;
            least[rival] = Math.min(least[rival], rivals[rival].seconds());
        }
        return least;
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", javaOptions);
        builder.environment()
                .put("CLAUSECHECK_CACHE", output.resolveSibling("cache").toString());
        return builder.start();
    }

    private void finish(Process process) throws InterruptedException {
        if (!soundExits.contains(process.waitFor())) {
            throw new IllegalStateException(command + " exited with " + process.exitValue());
        }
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
