package org.clausecheck.engine.internal.drools;

import java.util.ArrayList;
import java.util.List;

/** The global through which compiled rules hand over what they matched. */
public final class Firings {
    /** A condition that matched, with its bound facts and lists. */
    record Firing(int condition, List<Object> bound) {}

    private final List<Firing> firings = new ArrayList<>();

    public void add(int condition, Object... bound) {
        firings.add(new Firing(condition, List.of(bound)));
    }

    List<Firing> take() {
        List<Firing> taken = List.copyOf(firings);
        firings.clear();
        return taken;
    }
}
