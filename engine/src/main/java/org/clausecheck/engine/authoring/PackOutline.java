package org.clausecheck.engine.authoring;

import java.util.List;
import java.util.Optional;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Standard;

/**
 * All that a pack holds, clause by clause.
 *
 * @param problems those of examples that could not be read
 */
public record PackOutline(Standard standard, List<ClauseOutline> clauses, int examples, List<Problem> problems) {
    public Optional<ClauseOutline> clause(String id) {
        return clauses.stream().filter(clause -> clause.id().equals(id)).findFirst();
    }
}
