package org.clausecheck.engine.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.clausecheck.engine.internal.schema.FactType;
import org.clausecheck.engine.internal.source.NaturalOrder;

/**
 * A validated design.
 *
 * @param sha256 of its file; that of a large one is still being computed while it is judged
 * @param subjects the building, the storeys from the bottom up, then the rest by id, each followed by its parts
 * @param declaredNone the types of which the design says that it has none
 * @param ranks by a subject's index, the place of its id in natural order; a member shares it with its single part
 */
@SuppressWarnings("ArrayRecordComponent")
public record Design(
        String name, Supplier<String> sha256, List<Subject> subjects, Set<FactType> declaredNone, int[] ranks) {
    public static Design of(String name, Supplier<String> sha256, List<Subject> subjects, Set<FactType> declaredNone) {
        for (int index = 0; index < subjects.size(); index++) {
            subjects.get(index).setIndex(index);
        }
        List<Subject> sorted = new ArrayList<>(subjects);
        sorted.sort((one, other) -> NaturalOrder.compare(one.id(), other.id()));
        int[] ranks = new int[sorted.size()];
        for (int i = 1; i < ranks.length; i++) {
            Subject before = sorted.get(i - 1);
            ranks[sorted.get(i).index()] = sorted.get(i).id().equals(before.id()) ? ranks[before.index()] : i;
        }
        return new Design(name, sha256, subjects, declaredNone, ranks);
    }

    public Subject building() {
        return subjects.get(0);
    }
}
