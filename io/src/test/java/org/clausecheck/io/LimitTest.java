package org.clausecheck.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.junit.jupiter.api.Test;

class LimitTest {

    @Test
    void theManualStatesEachLimit() {
        assertThat(SourceText.read(Path.of(System.getProperty("clausecheck.home"), "docs/limits.md"))
                        .text())
                .contains(Stream.of(Limit.values())
                        .map(limit -> limit.exceededAt(Place.NOWHERE)
                                .message()
                                .en()
                                .replaceFirst("Over the limit of (\\S+) (.*?)\\. .*", "| $1 | $2 |"))
                        .toList());
    }
}
