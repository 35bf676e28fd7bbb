package org.clausecheck.engine.internal.eval;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clausecheck.domain.Status;
import org.clausecheck.io.NaturalOrder;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of notes. Equal sets within a run are one object and remember their unions, so that carrying
 * notes through millions of evaluations costs a pointer comparison. Confined to the thread of its run.
 */
public final class Notes {
    private static final Comparator<Note> ORDER = Comparator.comparing(Note::key, NaturalOrder::compare)
            .thenComparing(note -> note.text().en())
            .thenComparing(note -> note.text().zh());

    /** The notes and the sets of one run. A set holds the numbers of its notes. */
    private static final class Pool {
        private final Map<Note, Integer> numbers = new HashMap<>();

        /** Concurrent, as one thread may read a report's notes while another works out a message. */
        private final Map<Integer, Note> notes = new ConcurrentHashMap<>();

        private final Map<BitSet, Notes> sets = new HashMap<>();

        int numberOf(Note note) {
            return numbers.computeIfAbsent(note, fresh -> {
                notes.put(notes.size(), fresh);
                return notes.size() - 1;
            });
        }

        Note note(int number) {
            return requireNonNull(notes.get(number));
        }
    }

    private final BitSet members;
    private final Pool pool;
    private final boolean isEmpty;
    private final boolean restsOnTrust;
    private @Nullable IdentityHashMap<Object, Notes> unions;
    private @Nullable Notes lastAdded;
    private Notes lastUnion = this;
    private @Nullable Status doubt;

    private Notes(BitSet members, Pool pool) {
        this.members = members;
        this.pool = pool;
        this.isEmpty = members.isEmpty();
        this.restsOnTrust = !isEmpty && has(Note.Kind.TRUSTED);
    }

    static Notes none() {
        Notes none = new Notes(new BitSet(), new Pool());
        none.pool.sets.put(none.members, none);
        return none;
    }

    public Notes plus(Notes other) {
        if (other == this || other.isEmpty) {
            return this;
        }
        if (isEmpty) {
            return other;
        }
        if (other != lastAdded) {
            lastUnion = unionWith(other);
            lastAdded = other;
        }
        return lastUnion;
    }

    private Notes unionWith(Notes other) {
        Notes union = unions().get(other);
        if (union == null) {
            union = changed(all -> all.or(other.members));
            unions().put(other, union);
        }
        return union;
    }

    /** For a list that is made once, with the rules: it is remembered by identity. */
    public Notes plusConstant(List<Note> constant) {
        if (constant.isEmpty()) {
            return this;
        }
        Notes union = unions().get(constant);
        if (union == null) {
            union = changed(all -> constant.forEach(note -> all.set(pool.numberOf(note))));
            unions().put(constant, union);
        }
        return union;
    }

    public Notes plus(Note note) {
        int number = pool.numberOf(note);
        return members.get(number) ? this : changed(all -> all.set(number));
    }

    public Notes without(Note.Kind kind) {
        return has(kind) ? changed(rest -> numbersOf(kind).forEach(rest::clear)) : this;
    }

    /** What it means for a requirement that a value with these notes is NaN. */
    public Status doubt() {
        if (doubt == null) {
            doubt = has(Note.Kind.FAILED)
                    ? Status.FAIL
                    : has(Note.Kind.MISSING) ? Status.NEEDS_DATA : Status.OUTSIDE_SCOPE;
        }
        return doubt;
    }

    public boolean restsOnTrust() {
        return restsOnTrust;
    }

    public List<Note> of(Note.Kind kind) {
        return numbersOf(kind).mapToObj(pool::note).sorted(ORDER).toList();
    }

    private boolean has(Note.Kind kind) {
        return numbersOf(kind).findAny().isPresent();
    }

    private IntStream numbersOf(Note.Kind kind) {
        return members.stream().filter(number -> pool.note(number).kind() == kind);
    }

    private IdentityHashMap<Object, Notes> unions() {
        if (unions == null) {
            unions = new IdentityHashMap<>(4);
        }
        return unions;
    }

    private Notes changed(Consumer<BitSet> change) {
        BitSet set = (BitSet) members.clone();
        change.accept(set);
        return pool.sets.computeIfAbsent(set, fresh -> new Notes(fresh, pool));
    }
}
