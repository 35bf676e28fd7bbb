package org.clausecheck.engine.internal.example;

import java.util.List;
import java.util.function.Supplier;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;

/**
 * An expectation that was not met.
 *
 * @param actual what the rules gave instead
 */
public record Mismatch(Example.Claim claim, Text actual, Supplier<Working> working) {
    static Mismatch of(Example.Claim claim, Text actual) {
        return new Mismatch(claim, actual, () -> new Working(List.of(), List.of()));
    }
}
