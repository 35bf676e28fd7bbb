package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.io.ParallelChunks;
import org.clausecheck.io.Problems;

/** The lists of load combinations of a design. They are most of a large one, so they are read together, on several threads. */
final class ForceLists {
    private record Listed(Subject subject, Field field, Tree list, String path) {}

    private final Values values;
    private final List<Listed> lists = new ArrayList<>();

    ForceLists(Values values) {
        this.values = values;
    }

    void add(Subject subject, Field field, Tree list, String path) {
        lists.add(new Listed(subject, field, list, path));
    }

    /** Gives the subjects their tables. */
    void read() {
        Function<List<Listed>, Problems> reader = this::read;
        ParallelChunks.map(lists, Collections.nCopies(ParallelChunks.threadsFor(lists.size()), reader))
                .forEach(values.faults()::addAll);
    }

    private Problems read(List<Listed> share) {
        Problems problems = new Problems();
        Values own = new Values(values.schema(), values.vocabulary(), values.constraints(), new Faults(problems));
        Map<String, ForcesReader> readers = new HashMap<>();
        try {
            for (Listed listed : share) {
                ForcesReader reader = readers.computeIfAbsent(
                        listed.field().target(),
                        type -> new ForcesReader(own.schema().type(type), own));
                listed.subject()
                        .setInput(
                                listed.subject()
                                        .type()
                                        .positionOf(listed.field().key()),
                                reader.read(listed.list(), listed.path()));
            }
        } catch (RefusedException tooMany) {
            // Passed on, they are too many for the design as well.
            problems.attempt(() -> {
                throw tooMany;
            });
        }
        return problems;
    }
}
