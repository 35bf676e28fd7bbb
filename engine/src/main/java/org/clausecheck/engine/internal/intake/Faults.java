package org.clausecheck.engine.internal.intake;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Problem;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.input.Field;
import org.clausecheck.io.Ids;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;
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

    void addAll(Problems others) {
        others.sorted().forEach(this::add);
        others.notices().forEach(notice -> notice(Place.NOWHERE, "%s", "%s", notice));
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

    /** Whether the lack of an input follows from a fault that has its own message: a wrong key, or an unknown detail. */
    boolean explainsLack(Tree.Mapping entry, Field field, Predicate<String> isKnown) {
        return isIncomplete(entry)
                || entry.entries().keySet().stream()
                        .filter(typed -> !typed.equals(field.key()) && !isKnown.test(typed))
                        .anyMatch(typed -> Spelling.isSlipFor(typed, field.key()) || isNameOf(typed, field));
    }

    void refuseOtherKeys(Tree.Mapping mapping, Collection<String> known, String path) {
        if (!known.containsAll(mapping.entries().keySet())) {
            Problems unknown = new Problems();
            unknown.refuseOtherKeys(mapping, known, path);
            unknown.sorted().forEach(this::add);
        }
    }

    /** As well as the nearest key, it knows an input that is called by its name, and a number that a comma has split. */
    void refuseOtherKeys(Tree.Mapping entry, Collection<String> known, Supplier<List<Field>> fields, String path) {
        noticeSwallowedKeys(entry, known);
        if (known.containsAll(entry.entries().keySet())) {
            return;
        }
        List<String> explained = new ArrayList<>();
        entry.entries().forEach((key, value) -> {
            Optional<Field> named =
                    fields.get().stream().filter(field -> isNameOf(key, field)).findFirst();
            if (!known.contains(key) && value.isBlank() && key.matches("\\d+(\\.\\d+)?( ?\\D+)?")) {
                explained.add(key);
                add(
                        "ambiguous",
                        value.place(),
                        path,
                        "“%s”前面的逗号把一个数分成了两截。请去掉千位分隔符，小数点用“.”。",
                        "The comma before '%s' splits a number in two. Leave out thousands separators, and use a point.",
                        key);
            } else if (!known.contains(key) && named.isPresent()) {
                explained.add(key);
                add(
                        "unknown-key",
                        value.place(),
                        path + "." + key,
                        "不认识的键“%s”。%s的键是 %s，请改用它。",
                        "Unknown key '%s'. The key of %s is %s; write that.",
                        key,
                        named.get().name(),
                        named.get().key());
            }
        });
        refuseOtherKeys(entry.without(explained), known, path);
    }

    private void noticeSwallowedKeys(Tree.Mapping entry, Collection<String> known) {
        String note = entry.text("note");
        if (!note.isEmpty()) {
            known.stream()
                    .filter(key -> entry.get(key) == null && Ids.swallows(note, key))
                    .forEach(key -> notice(
                            entry.placeOf("note"),
                            "%s 写在全角标点之后，成了备注的一部分，未作为输入读入；请改用半角逗号",
                            "%s follows a full-width mark, so it is part of the note and no input; use an ordinary comma",
                            key));
        }
    }

    private static boolean isNameOf(String typed, Field field) {
        return typed.equals(field.symbol())
                || Stream.of(field.name().zh(), field.name().en())
                        .anyMatch(name -> Spelling.plain(name.replaceFirst("（.*|, .*", ""))
                                .equals(Spelling.plain(typed)));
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

    void refuseSwallowedKey(Tree.Mapping entry, String path) {
        if (Ids.hasSwallowedKey(entry.id())) {
            add(
                    "id",
                    entry.placeOf("id"),
                    path,
                    "编号“%s”中有全角的“，”“；”或“、”，其后像是另一个键。请把那个键另起一行，或改用半角逗号。",
                    "The id '%s' holds a full-width ，, ； or 、 and then what looks like another key. Give that key its own line, or an ordinary comma.",
                    entry.id());
        }
    }
}
