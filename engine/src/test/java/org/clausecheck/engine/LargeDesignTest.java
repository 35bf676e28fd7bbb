package org.clausecheck.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.domain.Verdict;
import org.clausecheck.io.Limit;
import org.clausecheck.testing.Product;
import org.junit.jupiter.api.Test;

/** What is within the limits is not refused. */
class LargeDesignTest {

    @Test
    void aDesignOnTheLimitsIsJudged() {
        String design =
                Product.ONE_WALL.replace("一号楼", "x".repeat(Limit.TEXT.most())).replace("id: 1,", "id: 0..999,")
                        + IntStream.rangeClosed(1, Limit.COMBINATIONS.most() - 2)
                                .mapToObj("      - {id: D%d, situation: persistent, N: 1}\n"::formatted)
                                .collect(Collectors.joining());
        assertThat(Product.check(design).verdict()).isEqualTo(Verdict.VIOLATIONS);
    }

    @Test
    void aLongCommentOfManyLinesIsNoEndlessWord() {
        assertThat(Product.check("# an earlier wall\n".repeat(50_000) + Product.ONE_WALL)
                        .verdict())
                .isEqualTo(Verdict.VIOLATIONS);
    }
}
