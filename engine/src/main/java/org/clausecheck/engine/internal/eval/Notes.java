package org.clausecheck.engine.internal.eval;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.internal.source.NaturalOrder;

/**
 * An immutable set of notes. Equal sets within a run are one object and remember their unions, so that carrying
 * notes through millions of evaluations costs a pointer comparison. Confined to the thread of its run.
 */
public final class Notes {
    private static final Comparator<Note> ORDER = Comparator.comparing(Note::key, NaturalOrder::compare)
            .thenComparing(note -> note.text().en());

    private final Set<Note> members;
    private final Map<Set<Note>, Notes> pool;
    private final IdentityHashMap<Object, Notes> unions = new IdentityHashMap<>(4);
    private final Status doubt;

    private Notes(Set<Note> members, Map<Set<Note>, Notes> pool) {
        this.members = members;
        this.pool = pool;
        this.doubt =
                has(Note.Kind.FAILED) ? Status.FAIL : has(Note.Kind.MISSING) ? Status.NEEDS_DATA : Status.OUTSIDE_SCOPE;
    }

    static Notes none() {
        Notes none = new Notes(Set.of(), new HashMap<>());
        none.pool.put(none.members, none);
        return none;
    }

    public Notes plus(Notes other) {
        if (other == this || other.members.isEmpty()) {
            return this;
        }
        return members.isEmpty() ? other : remembered(other, other.members);
    }

    /** For a list that is made once, with the rules: it is remembered by identity. */
    public Notes plusConstant(List<Note> constant) {
        return constant.isEmpty() ? this : remembered(constant, constant);
    }

    public Notes plus(Note note) {
        return members.contains(note) ? this : union(List.of(note));
    }

    public Notes without(Note.Kind kind) {
        return has(kind)
                ? pooled(members.stream().filter(note -> note.kind() != kind).collect(Collectors.toSet()))
                : this;
    }

    /** What it means for a requirement that a value with these notes is NaN. */
    public Status doubt() {
        return doubt;
    }

    public List<Note> of(Note.Kind kind) {
        return members.stream()
                .filter(note -> note.kind() == kind)
                .sorted(ORDER)
                .toList();
    }

    private boolean has(Note.Kind kind) {
        return members.stream().anyMatch(note -> note.kind() == kind);
    }

    private Notes remembered(Object key, Collection<Note> added) {
        Notes union = unions.get(key);
        if (union == null) {
            union = union(added);
            unions.put(key, union);
        }
        return union;
    }

    private Notes union(Collection<Note> added) {
        Set<Note> all = new HashSet<>(members);
        all.addAll(added);
        return pooled(all);
    }

    private Notes pooled(Set<Note> set) {
        return pool.computeIfAbsent(set, fresh -> new Notes(fresh, pool));
    }
}
