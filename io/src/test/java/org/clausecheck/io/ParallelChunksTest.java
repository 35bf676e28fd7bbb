package org.clausecheck.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelChunksTest {
    private static final List<Integer> ITEMS =
            IntStream.range(0, 10_000).boxed().toList();

    @Test
    void everyItemIsTakenOnceAndInOrder() {
        Function<List<Integer>, List<Integer>> worker = List::copyOf;
        assertThat(ParallelChunks.map(ITEMS, List.of(worker, worker, worker)).stream()
                        .flatMap(List::stream)
                        .toList())
                .isEqualTo(ITEMS);
    }

    @Test
    void theEarliestFailureIsThrownThoughALaterOneCameFirst() {
        CompletableFuture<Boolean> laterFailed = new CompletableFuture<>();
        Function<List<Integer>, Integer> worker = share -> {
            if (share.contains(0)) {
                laterFailed.join();
                throw new IllegalStateException("earlier");
            }
            laterFailed.complete(true);
            throw new IllegalStateException("later");
        };
        assertThatThrownBy(() -> ParallelChunks.map(ITEMS, List.of(worker, worker)))
                .hasMessage("earlier");
    }
}
