package org.clausecheck.engine.internal.intake;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.source.Tree;

/** Unfolds what is stated once for a range of storeys. */
final class StoreyRanges {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,3})(\\D*)\\.\\.\\1(\\d{1,3})\\3");

    private final List<String> ids;
    private final Details details;
    private final Faults faults;

    /** {@code ids} are the storeys' from the bottom up. */
    StoreyRanges(List<String> ids, Details details, Faults faults) {
        this.ids = ids;
        this.details = details;
        this.faults = faults;
    }

    /** The ids that a storey entry stands for: {@code 2..30} or {@code B3..B1} are several. */
    static List<String> idsOf(String written) {
        Matcher range = NUMBERED.matcher(written);
        if (!range.matches()) {
            return List.of(written);
        }
        int from = Integer.parseInt(range.group(2));
        int to = Integer.parseInt(range.group(4));
        return IntStream.rangeClosed(0, Math.abs(to - from))
                .mapToObj(step -> range.group(1) + (from + step * Integer.signum(to - from)) + range.group(3))
                .toList();
    }

    /** An entry with {@code storeys} becomes one for each, named {@code id@storey} and changed by {@code byStorey}. */
    List<Tree.Mapping> unfold(Tree.Mapping entry, String path) {
        Tree storeys = entry.get("storeys");
        Tree byStorey = entry.get("byStorey");
        if (storeys == null || entry.get(Subject.STOREY) != null || entry.id().isEmpty()) {
            if (storeys != null || byStorey != null) {
                faults.add(
                        "shape",
                        entry.place(),
                        path,
                        "跨多层的对象应写 id 和 storeys，不写 storey；byStorey 只能与 storeys 同用。",
                        "Something on several storeys has an id and storeys, and no storey; byStorey goes only with storeys.");
            }
            return List.of(entry.without(List.of("storeys", "byStorey")));
        }
        Map<String, Tree.Mapping> copies = new LinkedHashMap<>();
        Tree.Mapping shared = entry.without(List.of("storeys", "byStorey"));
        for (Tree.Scalar range : faults.words(storeys, path + ".storeys")) {
            select(range.text(), range.place(), path + ".storeys").forEach(storey -> copies.put(storey, shared));
        }
        if (storeys instanceof Tree.Sequence listed && listed.items().isEmpty()) {
            faults.add(
                    "shape",
                    storeys.place(),
                    path + ".storeys",
                    "storeys 为空。请列出楼层，或删去该对象。",
                    "storeys is empty. List the storeys, or remove the entry.");
        }
        Optional.ofNullable(byStorey)
                .flatMap(changes -> faults.mapping(changes, path + ".byStorey"))
                .ifPresent(changes -> changes.entries().forEach((range, change) -> {
                    String at = path + ".byStorey." + range;
                    for (String storey : select(range, change.place(), at)) {
                        if (!copies.containsKey(storey)) {
                            faults.add(
                                    "reference",
                                    change.place(),
                                    at,
                                    "楼层 %s 不在该对象的 storeys 中。",
                                    "Storey %s is not among this entry's storeys.",
                                    storey);
                        }
                        faults.mapping(change, at)
                                .ifPresent(over -> copies.computeIfPresent(
                                        storey, (same, copy) -> copy.overlaid(details.apply(over, at))));
                    }
                }));
        return copies.entrySet().stream()
                .map(copy -> copy.getValue()
                        .with("id", new Tree.Scalar(entry.id() + "@" + copy.getKey(), entry.placeOf("id")))
                        .with(Subject.STOREY, new Tree.Scalar(copy.getKey(), storeys.place())))
                .toList();
    }

    /** How many storeys these ranges cover. */
    int count(List<Tree.Scalar> ranges) {
        Set<String> covered = new HashSet<>();
        ranges.forEach(range -> covered.addAll(select(range.text(), range.place(), "")));
        return covered.size();
    }

    /** The storey so many above another, if there is one. */
    Optional<String> offset(String storey, int above) {
        int index = ids.indexOf(storey) + above;
        return ids.contains(storey) && index >= 0 && index < ids.size()
                ? Optional.of(ids.get(index))
                : Optional.empty();
    }

    private List<String> select(String range, Place place, String path) {
        String[] ends = ids.contains(range) ? new String[] {range} : range.split("\\s*(\\.\\.|[~～至]|(?<=\\w)-)\\s*", 2);
        int from = ids.indexOf(ends[0]);
        int to = ids.indexOf(ends[ends.length - 1]);
        if (from < 0 || to < 0) {
            faults.add(
                    "reference",
                    place,
                    path,
                    "“%s”不是已列出的楼层或楼层范围。范围写成 2..15。",
                    "'%s' is no listed storey, nor a range of them. Write a range as 2..15.",
                    range);
            return List.of();
        }
        return ids.subList(Math.min(from, to), Math.max(from, to) + 1);
    }
}
