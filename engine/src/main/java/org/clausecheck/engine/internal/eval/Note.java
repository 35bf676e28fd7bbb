package org.clausecheck.engine.internal.eval;

import org.clausecheck.domain.Text;
import org.jspecify.annotations.Nullable;

/**
 * Something that a value rests on, or the reason why there is no value.
 *
 * @param key the id of a reading or the path of a missing input; else empty
 */
public record Note(Kind kind, String key, Text text) {
    /** The last three are doubts: they come with a NaN. */
    public enum Kind {
        READING,
        ASSUMPTION,
        CAUTION,
        /** An input that can only be taken on trust. */
        TRUSTED,
        MISSING,
        OUTSIDE,
        FAILED
    }

    public static Note of(Kind kind, Text text) {
        return new Note(kind, "", text);
    }

    public static Note reading(String id) {
        return new Note(Kind.READING, id, Text.EMPTY);
    }

    /** Written out, as the one that a record is given is slow to start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Note that && kind == that.kind && key.equals(that.key) && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return 31 * key.hashCode() + text.hashCode();
    }
}
