package org.clausecheck.app;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.clausecheck.app.cli.Main;
import org.clausecheck.app.cli.Terminal;
import org.clausecheck.testing.Product;

/** A command run in this process, as a user would type it; in English unless it says otherwise. */
record Command(int exit, String out, String err) {
    static Command run(Object... words) {
        List<String> arguments =
                Arrays.stream(words).map(Object::toString).collect(Collectors.toCollection(ArrayList::new));
        if (!arguments.contains("--lang")) {
            arguments.addAll(List.of("--lang", "en"));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int exit = Main.run(new Terminal(out, err, StandardCharsets.UTF_8), arguments.toArray(String[]::new));
        return new Command(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** In a JVM of its own. */
    static ProcessBuilder process(List<String> javaOptions, Object... words) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "-Dclausecheck.home=" + Product.HOME,
                "-Dclausecheck.cache=" + System.getProperty("clausecheck.cache")));
        line.addAll(javaOptions);
        line.add(Main.class.getName());
        Arrays.stream(words).forEach(word -> line.add(word.toString()));
        return new ProcessBuilder(line);
    }

    static Command finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Command(process.waitFor(), out, err);
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
