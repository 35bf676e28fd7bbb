package org.clausecheck.engine.internal.compile;

import java.util.function.Supplier;
import org.clausecheck.engine.internal.eval.Node;

/** Lets mutation testing put a switch wherever a formula has a constant, a comparison, a min or a max. */
public interface Mutator {
    Mutator NONE = (original, change, mutant) -> original;

    /** {@code change} says in a few characters what the mutant does differently. */
    Node site(Node original, String change, Supplier<Node> mutant);
}
