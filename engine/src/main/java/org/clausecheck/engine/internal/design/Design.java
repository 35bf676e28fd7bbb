package org.clausecheck.engine.internal.design;

import java.util.List;
import java.util.Set;
import org.clausecheck.engine.internal.schema.FactType;

/**
 * A validated design.
 *
 * @param subjects the building, the storeys from the bottom up, then the rest by id, each followed by its parts
 * @param declaredNone the types of which the design says that it has none
 */
public record Design(String name, String sha256, List<Subject> subjects, Set<FactType> declaredNone) {
    public Design {
        for (int index = 0; index < subjects.size(); index++) {
            subjects.get(index).setIndex(index);
        }
    }

    public Subject building() {
        return subjects.get(0);
    }
}
