package org.clausecheck.engine.internal.design;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Background;
import org.clausecheck.io.ParallelChunks;

/** A validated design. */
public final class Design {
    /** A choice that only other packs of the design have. The input is left empty. */
    public record ForeignOption(Subject subject, Field field, Text label) {}

    private final String name;
    private final List<ForeignOption> foreignOptions;
    private final Supplier<String> sha256;
    private final List<Subject> subjects;
    private final Set<FactType> declaredNone;
    private final Map<FactType, BitSet> byType = new HashMap<>();
    private final Supplier<Ranking> ranking;
    private final List<Text> notices;

    public Design(
            String name,
            Supplier<String> sha256,
            List<Subject> subjects,
            Set<FactType> declaredNone,
            List<ForeignOption> foreignOptions,
            List<Text> notices) {
        this.foreignOptions = foreignOptions;
        this.notices = notices;
        this.name = name;
        this.sha256 = sha256;
        this.subjects = subjects;
        this.declaredNone = declaredNone;
        for (int index = 0; index < subjects.size(); index++) {
            subjects.get(index).setIndex(index);
            byType.computeIfAbsent(subjects.get(index).type(), fresh -> new BitSet())
                    .set(index);
        }
        if (ParallelChunks.threadsFor(subjects.size()) > 1) {
            this.ranking = new Background<>("rank", () -> new Ranking(subjects));
        } else {
            Ranking ready = new Ranking(subjects);
            this.ranking = () -> ready;
        }
    }

    public String name() {
        return name;
    }

    /** Of its file. That of a large one is computed while the design is judged, so this may wait. */
    public String sha256() {
        return sha256.get();
    }

    /** The building, the storeys from the bottom up, then the rest by id, each followed by its parts. */
    public List<Subject> subjects() {
        return subjects;
    }

    /** The types of which the design says that it has none. */
    public Set<FactType> declaredNone() {
        return declaredNone;
    }

    /** What was passed over in its file, or read in one of two ways. */
    public List<Text> notices() {
        return notices;
    }

    public List<ForeignOption> foreignOptions() {
        return foreignOptions;
    }

    public Subject building() {
        return subjects.get(0);
    }

    /** The types that its subjects have. */
    public Set<FactType> types() {
        return byType.keySet();
    }

    /** The indexes of the subjects that have just one of these types. */
    public BitSet ofTypes(List<FactType> types) {
        BitSet indexes = new BitSet();
        types.stream().map(byType::get).filter(Objects::nonNull).forEach(indexes::or);
        return indexes;
    }

    public Ranking ranking() {
        return ranking.get();
    }
}
