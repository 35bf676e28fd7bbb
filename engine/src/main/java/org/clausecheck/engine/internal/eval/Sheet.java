package org.clausecheck.engine.internal.eval;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What the rules that fired, and an example's pins, say about a subject. It is filled before anything is judged, and
 * from then on read by every thread.
 */
public final class Sheet {
    private static final Definition[] NONE = {};

    private @Nullable Definition[] definitions = NONE;
    private @Nullable IdentityHashMap<Symbol, Object> fixed;

    /** By the slots of their symbols. Subjects that the same rules matched share the array. */
    public void setDefinitions(@Nullable Definition[] definitions) {
        this.definitions = definitions;
    }

    /** Gives a symbol a number, or the subject or subjects that a {@code with} names. Returns what it had before. */
    public @Nullable Object fix(Symbol symbol, Object value) {
        if (fixed == null) {
            fixed = new IdentityHashMap<>(2);
        }
        return fixed.put(symbol, value);
    }

    public @Nullable Definition definitionOf(Symbol symbol) {
        return symbol.slot() < definitions.length ? definitions[symbol.slot()] : null;
    }

    @Nullable
    Object fixed(Symbol symbol) {
        return fixed == null ? null : fixed.get(symbol);
    }
}
