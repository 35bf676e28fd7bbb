package org.clausecheck.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;

/** Gathers faults, so that all are reported at once, and notices of what was passed over or read in one of two ways. */
public final class Problems {
    private static final int MOST_NOTICES = 200;

    private final Set<Problem> found = new LinkedHashSet<>();
    private final List<Predicate<Problem>> excuses = new ArrayList<>();
    private final Set<Text> notices = new LinkedHashSet<>();
    private final boolean kept;

    public Problems() {
        this(true);
    }

    private Problems(boolean kept) {
        this.kept = kept;
    }

    /** For a first look at something that will be read again. */
    public static Problems discarded() {
        return new Problems(false);
    }

    /** Refuses at once when there are too many, as a file may have millions. */
    public void add(Problem problem) {
        if (isExcused(problem)) {
            return;
        }
        if (found.size() >= Limit.FAULTS.most() && !found.contains(problem)) {
            throw new RefusedException(
                    Stream.concat(sorted().stream(), Stream.of(Limit.FAULTS.exceededAt(Place.NOWHERE)))
                            .distinct()
                            .toList());
        }
        if (kept) {
            found.add(problem);
        }
    }

    /** The two templates are filled as by {@link Text#of}. */
    public void add(String kind, Place place, String zh, String en, Object... arguments) {
        add(new Problem(kind, place, "", Text.of(zh, en, arguments)));
    }

    /** Runs a step that may refuse its input, keeping its faults instead of stopping. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (RefusedException refused) {
            found.addAll(refused.problems());
            return Optional.empty();
        }
    }

    /** From now on such faults are left out, as they only follow from one that has been added. */
    public void excuse(Predicate<Problem> consequence) {
        excuses.add(consequence);
    }

    /** Refuses nothing. It is shown among the report's cautions. */
    public void notice(Place place, String zh, String en, Object... arguments) {
        if (notices.size() < MOST_NOTICES) {
            Text text = Text.of(zh, en, arguments);
            notices.add(place.file().isEmpty() ? text : Text.of("%s：%s", "%s: %s", place, text));
        } else {
            notices.add(Text.of(
                    "读取文件时的提示超过 %d 条，其余未列出",
                    "Reading the file gave more than %d notices; the rest are not listed", MOST_NOTICES));
        }
    }

    public boolean isExcused(Problem problem) {
        return excuses.stream().anyMatch(excuse -> excuse.test(problem));
    }

    public List<Text> notices() {
        return List.copyOf(notices);
    }

    public boolean keeps() {
        return kept;
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    public List<Problem> sorted() {
        return found.stream().sorted(Comparator.comparing(Problem::place)).toList();
    }

    public void refuseIfAny() {
        if (!found.isEmpty()) {
            throw new RefusedException(sorted());
        }
    }

    public static RefusedException refusal(String kind, Place place, String zh, String en, Object... arguments) {
        return new RefusedException(kind, place, Text.of(zh, en, arguments));
    }

    /** Reports each key that is not among those known. */
    public void refuseOtherKeys(Tree.Mapping mapping, Collection<String> known, String path) {
        mapping.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                add(new Problem(
                        "unknown-key",
                        value.place(),
                        path.isEmpty() ? key : path + "." + key,
                        Text.of("不认识的键“%s”。%s", "Unknown key '%s'. %s", key, Spelling.hint(key, known))));
            }
        });
    }

    /** Carries on from an earlier reading of the same file. */
    public static Problems after(List<Problem> faults, List<Text> notices, Predicate<Problem> consequence) {
        Problems problems = new Problems();
        problems.found.addAll(faults);
        problems.notices.addAll(notices);
        problems.excuse(consequence);
        return problems;
    }
}
