package org.clausecheck.engine.authoring;

import java.util.List;
import org.clausecheck.domain.Handling;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Reading;
import org.clausecheck.domain.Stage;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;

/**
 * All that a pack holds for one clause.
 *
 * @param checks the ids of its requirements
 * @param inputs those that its formulas read, directly or through other symbols
 */
public record ClauseOutline(
        String id,
        Handling handling,
        Stage stage,
        Text gist,
        List<RuleOutline> rules,
        List<String> checks,
        List<Input> inputs,
        List<Table> tables,
        List<Reading> readings,
        List<Example> examples) {
    /** {@code options} are the keys of a choice. */
    public record Input(FactType owner, Field field, List<String> options) {}

    /** As its file has it. */
    public record Table(String id, String file, List<String> header, List<List<String>> rows) {}

    /** Where a worked example stands. */
    public record Example(String name, Place place) {}
}
