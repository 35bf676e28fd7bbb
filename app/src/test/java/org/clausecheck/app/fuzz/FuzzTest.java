package org.clausecheck.app.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FuzzTest {
    static List<Path> seeds() throws IOException {
        return filesIn("seeds");
    }

    static List<Path> crashes() throws IOException {
        return filesIn("crashes");
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Fuzz.seeds().resolve(folder))) {
            return files.sorted().toList();
        }
    }

    /** A seed that is refused would keep the fuzzer at the parser's door. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aSeedIsAccepted(Path seed) throws IOException {
        assertThat(Fuzz.read(Files.readString(seed))).isTrue();
    }

    @ParameterizedTest
    @MethodSource("crashes")
    void whatOnceCrashedIsNowReadOrRefused(Path crash) throws IOException {
        byte[] input = Files.readAllBytes(crash);
        assertThatCode(() -> Fuzz.fuzzerTestOneInput(input)).doesNotThrowAnyException();
    }
}
