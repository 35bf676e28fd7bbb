package org.clausecheck.engine.internal.design;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.clausecheck.io.NaturalOrder;

/** The natural order of the ids of a design's subjects. A member shares its id, and so its rank, with its single part. */
public final class Ranking {
    private final int[] ranks;
    private final List<String> ids = new ArrayList<>();

    Ranking(List<Subject> subjects) {
        this.ranks = new int[subjects.size()];
        List<Subject> sorted = new ArrayList<>(subjects);
        sorted.sort((one, other) -> NaturalOrder.compare(one.id(), other.id()));
        for (Subject subject : sorted) {
            if (ids.isEmpty() || !subject.id().equals(ids.get(ids.size() - 1))) {
                ids.add(subject.id());
            }
            ranks[subject.index()] = ids.size() - 1;
        }
    }

    public int rankOf(int subject) {
        return ranks[subject];
    }

    /** Of the subjects with these indexes, in order and each once. */
    public List<String> idsOf(BitSet subjects) {
        BitSet ranked = new BitSet();
        for (int index = subjects.nextSetBit(0); index >= 0; index = subjects.nextSetBit(index + 1)) {
            ranked.set(ranks[index]);
        }
        return ranked.stream().mapToObj(ids::get).toList();
    }
}
