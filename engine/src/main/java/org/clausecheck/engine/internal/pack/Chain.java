package org.clausecheck.engine.internal.pack;

import java.util.List;
import org.clausecheck.domain.Place;

/** One {@code sheet.on($subject)...;} statement. */
public record Chain(String subject, List<Call> calls, Place place) {
    public <C extends Call> List<C> calls(Class<C> kind) {
        return calls.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
