package org.clausecheck.engine.internal.intake;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.source.Problems;
import org.clausecheck.engine.internal.source.Spelling;
import org.clausecheck.engine.internal.source.Tree;
import org.jspecify.annotations.Nullable;

/** The faults of one design file. One in a detail that many members use is reported once. */
final class Faults {
    private record Seen(Place place, Text message) {}

    private final Problems problems;
    private final Set<Seen> seen = new HashSet<>();
    private final Set<String> refused = new HashSet<>();
    private final Set<Place> incomplete = new HashSet<>();

    Faults(Problems problems) {
        this.problems = problems;
    }

    void add(String kind, Place place, String path, String zh, String en, Object... arguments) {
        if (!problems.keeps()) {
            return;
        }
        add(new Problem(kind, place, path, Text.of(zh, en, arguments)));
    }

    void add(Problem problem) {
        if (seen.add(new Seen(problem.place(), problem.message()))) {
            problems.add(problem);
        }
    }

    void notice(Place place, String zh, String en, Object... arguments) {
        problems.notice(place, zh, en, arguments);
    }

    void excuse(Predicate<Problem> consequence) {
        problems.excuse(consequence);
    }

    /** An entry or part that could not be made. A reference to it, to a copy of it or to a part of it is no further fault. */
    void markRefused(String id) {
        refused.add(id);
    }

    boolean isWithinRefused(String id) {
        return !refused.isEmpty()
                && IntStream.rangeClosed(1, id.length())
                        .filter(end -> end == id.length() || id.charAt(end) == '/' || id.charAt(end) == '@')
                        .anyMatch(end -> refused.contains(id.substring(0, end)));
    }

    /** An entry that uses a detail which is not there. What it then lacks is no further fault. */
    void markIncomplete(Tree.Mapping entry) {
        incomplete.add(entry.place());
    }

    boolean isIncomplete(Tree.Mapping entry) {
        return incomplete.contains(entry.place());
    }

    /** Whether the lack of a key follows from a fault that has its own message: a misspelt key, or an unknown detail. */
    boolean explainsLack(Tree.Mapping entry, String key, Predicate<String> isKnown) {
        return isIncomplete(entry)
                || entry.entries().keySet().stream()
                        .anyMatch(
                                typed -> !typed.equals(key) && !isKnown.test(typed) && Spelling.isSlipFor(typed, key));
    }

    void refuseOtherKeys(Tree.Mapping mapping, Collection<String> known, String path) {
        if (!known.containsAll(mapping.entries().keySet())) {
            Problems unknown = new Problems();
            mapping.refuseOtherKeys(known, path, unknown);
            unknown.sorted().forEach(this::add);
        }
    }

    Optional<Tree.Mapping> mapping(Tree tree, String path) {
        if (tree instanceof Tree.Mapping mapping) {
            return Optional.of(mapping);
        }
        add("shape", tree.place(), path, "这里应是一组“键: 值”。", "Keys and values are expected here.");
        return Optional.empty();
    }

    /** The items of a list; none if it is absent. */
    List<Tree> items(@Nullable Tree tree, String path) {
        if (tree != null && !(tree instanceof Tree.Sequence)) {
            add(
                    "shape",
                    tree.place(),
                    path,
                    "这里应是列表：每项以“- ”开头，或写在 [ ] 中。",
                    "A list is expected here: begin each item with '- ', or put them in [ ].");
        }
        return tree instanceof Tree.Sequence list ? list.items() : List.of();
    }

    /** One word, or a list of them. */
    List<Tree.Scalar> words(@Nullable Tree tree, String path) {
        if (tree == null) {
            return List.of();
        } else if (tree instanceof Tree.Scalar word && !word.isBlank()) {
            return List.of(word);
        }
        List<Tree> items = tree instanceof Tree.Scalar ? List.of(tree) : items(tree, path);
        return items.stream().flatMap(item -> scalar(item, path).stream()).toList();
    }

    Optional<Tree.Scalar> scalar(Tree tree, String path) {
        if (tree instanceof Tree.Scalar scalar && !scalar.isBlank()) {
            return Optional.of(scalar);
        }
        add("shape", tree.place(), path, "这里应是单个值。", "A single value is expected here.");
        return Optional.empty();
    }
}
