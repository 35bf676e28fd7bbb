package org.clausecheck.engine.internal.intake;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.io.Ids;
import org.clausecheck.io.Spelling;

/** Unfolds what is stated once for a range of storeys. */
final class StoreyRanges {
    private static final Pattern BETWEEN = Pattern.compile("\\s*(?:" + Ids.RANGE_MARK + "|" + Ids.HYPHEN + ")\\s*");
    private static final int LONGEST = 200;

    private final List<String> ids;
    private final Details details;
    private final Faults faults;

    /** {@code ids} are the storeys' from the bottom up. */
    StoreyRanges(List<String> ids, Details details, Faults faults) {
        this.ids = ids;
        this.details = details;
        this.faults = faults;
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
                        if (!copies.isEmpty() && !copies.containsKey(storey)) {
                            faults.add(
                                    "reference",
                                    change.place(),
                                    at,
                                    "%s 中有不在该对象 storeys 中的楼层。",
                                    "%s has a storey that is not among this entry's storeys.",
                                    range);
                        }
                        faults.mapping(change, at)
                                .ifPresent(over -> copies.computeIfPresent(
                                        storey, (same, copy) -> copy.overlaid(details.apply(over, at))));
                    }
                }));
        if (copies.isEmpty()) {
            faults.markRefused(entry.id());
        }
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

    /** The listed storeys that an id, a range, or a list of those names; empty if it names one that is not listed. */
    List<String> named(String text) {
        if (ids.contains(text)) {
            return List.of(text);
        } else if (text.length() > LONGEST) {
            return List.of();
        }
        String[] items = text.split("\\s*[,，、;；]\\s*", -1);
        if (items.length > 1) {
            List<List<String>> each = Stream.of(items).map(this::named).toList();
            return each.contains(List.<String>of())
                    ? List.of()
                    : each.stream().flatMap(List::stream).toList();
        }
        // An id may hold a hyphen itself, so each place is tried.
        Matcher between = BETWEEN.matcher(text);
        for (int at = 1; at < text.length() && between.find(at); at = between.start() + 1) {
            int from = indexOf(text.substring(0, between.start()));
            int to = indexOf(text.substring(between.end()));
            if (from >= 0 && to >= 0) {
                return ids.subList(Math.min(from, to), Math.max(from, to) + 1);
            }
        }
        return indexOf(text) < 0 ? List.of() : List.of(ids.get(indexOf(text)));
    }

    /** 第30层 is storey 30, and 2 is 2层. */
    private int indexOf(String typed) {
        String bare = Spelling.halfWidth(typed).replaceAll("^第|层$", "");
        return Stream.of(typed, bare, bare + "层", "第" + bare + "层")
                .mapToInt(ids::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .orElse(-1);
    }

    private List<String> select(String range, Place place, String path) {
        List<String> selected = named(range);
        if (selected.isEmpty()) {
            faults.add(
                    "reference",
                    place,
                    path,
                    "“%s”不是已列出的楼层或楼层范围。范围写成 2..15。",
                    "'%s' is no listed storey, nor a range of them. Write a range as 2..15.",
                    range);
        }
        return selected;
    }
}
