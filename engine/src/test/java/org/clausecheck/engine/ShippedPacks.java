package org.clausecheck.engine;

import java.util.List;
import org.clausecheck.engine.internal.example.Example;
import org.clausecheck.engine.internal.example.ExampleReader;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.io.Problems;
import org.clausecheck.testing.Product;

/** The insides of the shipped packs, loaded once. */
final class ShippedPacks {
    static final Library LIBRARY = new Library(Product.RULES, Installation.current());

    private ShippedPacks() {}

    static List<Example> examples(String standard) {
        return ExampleReader.read(LIBRARY.load(standard).pack(), new Problems());
    }
}
