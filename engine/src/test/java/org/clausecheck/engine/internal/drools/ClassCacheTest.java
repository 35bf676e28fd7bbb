package org.clausecheck.engine.internal.drools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.clausecheck.engine.internal.cache.DiskCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassCacheTest {
    private final AtomicInteger compilations = new AtomicInteger();

    @TempDir
    Path folder;

    private Map<String, byte[]> get(Path cache) {
        return new ClassCache(new DiskCache(List.of(cache))).get("key", () -> {
            compilations.incrementAndGet();
            return Map.of("A.class", new byte[] {1, 2, 3});
        });
    }

    @Test
    void compilesOnce() {
        get(folder);
        assertThat(get(folder).get("A.class")).containsExactly(1, 2, 3);
        assertThat(compilations).hasValue(1);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 10, 90})
    void replacesATruncatedEntry(int length) throws IOException {
        get(folder);
        Path entry = folder.resolve("key.classes");
        Files.write(entry, Arrays.copyOf(Files.readAllBytes(entry), length));
        assertThat(get(folder).get("A.class")).containsExactly(1, 2, 3);
        get(folder);
        assertThat(compilations).hasValue(2);
    }

    @Test
    void worksWhereNothingCanBeWritten() throws IOException {
        // Under a file, since no permission stops root.
        assertThat(get(Files.createFile(folder.resolve("file")).resolve("cache")))
                .containsKey("A.class");
    }

    @Test
    void manyAtOnceLeaveOneWholeEntry() {
        List<CompletableFuture<Map<String, byte[]>>> runs = IntStream.range(0, 16)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> get(folder), task -> new Thread(task).start()))
                .toList();
        assertThat(runs).allSatisfy(run -> assertThat(run.join().get("A.class")).containsExactly(1, 2, 3));
        assertThat(folder.toFile().list()).containsExactly("key.classes");
    }
}
