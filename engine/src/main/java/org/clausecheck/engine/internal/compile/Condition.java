package org.clausecheck.engine.internal.compile;

import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Uses;
import org.clausecheck.engine.internal.pack.Call;
import org.jspecify.annotations.Nullable;

/** A typed {@link Call.Condition}. */
public record Condition(
        Call.Effect effect, Node test, @Nullable Message message, Uses uses) {}
