package org.clausecheck.engine;

import java.nio.file.Path;
import org.clausecheck.testing.Product;

/** A small pack with the id `demo`, in which lint finds nothing and whose five examples pass. */
final class TiesPack {
    private TiesPack() {}

    /** Gives the folder of rules. */
    static Path writeTo(Path rules) {
        Product.copy(Product.HOME.resolve("engine/src/test/resources/ties"), rules.resolve("demo"));
        return rules;
    }
}
