package org.clausecheck.domain;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input or a kind of fact: its key as a design file writes it, and its name. */
public record Named(String key, Text name) {

    /** Written out, as the one that a record is given is slow to start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Named that && Objects.equals(key, that.key) && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
        return 31 * Objects.hashCode(key) + Objects.hashCode(name);
    }
}
