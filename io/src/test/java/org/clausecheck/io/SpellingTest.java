package org.clausecheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpellingTest {

    @Test
    void aHintIsFoundAmongTheIdsOfATower() {
        List<String> ids =
                IntStream.range(0, 50_000).mapToObj("W%d@7"::formatted).toList();
        assertThat(Spelling.hint("W4321#7", ids).en()).contains("'W4321@7'");
    }
}
