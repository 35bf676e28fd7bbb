package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Family;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.io.Limit;
import org.clausecheck.io.Problems;

/**
 * Counts what a design unfolds to, without unfolding it. Storey ranges and details multiply, so a file of a few lines
 * can stand for more than any memory holds.
 */
final class Extent {
    private final Set<String> forcesKeys = new HashSet<>();
    private final Set<String> partKeys = new HashSet<>();
    /** Faults are left for the reading proper, which knows their paths. */
    private final Faults unreported = new Faults(Problems.discarded());

    private final Details details;
    private long entries;
    private long subjects;
    private long combinations;
    private long values;

    private Extent(Schema schema, Tree.Mapping root) {
        this.details = new Details(root, unreported);
        schema.types().stream()
                .flatMap(type -> type.fields().stream())
                .filter(field -> field.kind() == Field.Kind.PART)
                .forEach(field -> (schema.holdsForces(field) ? forcesKeys : partKeys).add(field.key()));
    }

    static void requireWithinLimits(Schema schema, Tree.Mapping root) {
        new Extent(schema, root).count(root);
    }

    private void count(Tree.Mapping root) {
        countSubject(root.mapping(Family.BUILDING.section()), 1, 0);
        List<String> storeys = new ArrayList<>();
        StoreyIds storeyIds = new StoreyIds(root, unreported);
        for (Tree storey : root.items(Family.STOREY.section())) {
            List<String> ids =
                    storey instanceof Tree.Mapping written ? storeyIds.of(details.apply(written, ""), "") : List.of("");
            storeys.addAll(ids);
            Limit.STOREYS.require(storeys.size(), storey.place());
            countSubject(storey, ids.size(), 0);
        }
        StoreyRanges ranges = new StoreyRanges(storeys, details, unreported);
        for (Family family : List.of(Family.MEMBER, Family.CONNECTION, Family.INSPECTION)) {
            for (Tree item : root.items(family.section())) {
                if (item instanceof Tree.Mapping entry) {
                    countEntry(details.apply(entry, ""), ranges);
                }
            }
        }
    }

    private void countEntry(Tree.Mapping entry, StoreyRanges ranges) {
        long copies = Math.max(ranges.count(unreported.words(entry.get("storeys"), "")), 1);
        entries += copies;
        Limit.ENTRIES.require(entries, entry.place());
        countSubject(entry, copies, 0);
        entry.mapping("byStorey")
                .entries()
                .forEach((range, change) ->
                        countSubject(change, ranges.count(List.of(new Tree.Scalar(range, change.place()))), 0));
    }

    private void countSubject(Tree written, long copies, int depth) {
        if (!(written instanceof Tree.Mapping mapping) || copies == 0) {
            return;
        }
        subjects += copies;
        Limit.SUBJECTS.require(subjects, written.place());
        Limit.DEPTH.require(depth, written.place());
        details.apply(mapping, "").entries().forEach((key, value) -> {
            List<Tree> items = value instanceof Tree.Sequence list ? list.items() : List.of(value);
            values += copies * items.size();
            Limit.VALUES.require(values, written.place());
            if (forcesKeys.contains(key)) {
                combinations += copies * items.size();
                Limit.COMBINATIONS.require(items.size(), value.place());
                Limit.ALL_COMBINATIONS.require(combinations, written.place());
            } else if (partKeys.contains(key)) {
                items.forEach(part -> countSubject(part, copies, depth + 1));
            }
        });
    }
}
