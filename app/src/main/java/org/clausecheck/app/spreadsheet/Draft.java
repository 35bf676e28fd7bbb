package org.clausecheck.app.spreadsheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;
import org.clausecheck.io.FlatRows;

/** An entry of a design while its sheets are being read. */
final class Draft {
    private final Place place;
    private final Map<String, Tree> values = new LinkedHashMap<>();
    private final Map<String, Draft> parts = new LinkedHashMap<>();
    private final Map<String, List<Supplier<Tree>>> lists = new LinkedHashMap<>();

    private final Map<String, FlatRows> rows = new LinkedHashMap<>();

    Draft(Place place) {
        this.place = place;
    }

    /** A key with points in it leads into single parts. False if the key has a value already. */
    boolean put(String key, Tree value) {
        int point = key.indexOf('.');
        return point < 0
                ? values.putIfAbsent(key, value) == null
                : part(key.substring(0, point)).put(key.substring(point + 1), value);
    }

    Draft part(String key) {
        return parts.computeIfAbsent(key, fresh -> new Draft(place));
    }

    /** False if there is such a part already. */
    boolean putPart(String key, Draft part) {
        return parts.putIfAbsent(key, part) == null;
    }

    /** Returns the item's position, from 1. */
    int append(String list, Supplier<Tree> item) {
        int point = list.indexOf('.');
        if (point >= 0) {
            return part(list.substring(0, point)).append(list.substring(point + 1), item);
        }
        List<Supplier<Tree>> items = lists.computeIfAbsent(list, fresh -> new ArrayList<>());
        items.add(item);
        return items.size();
    }

    /** For a load combination, which nothing is added to later. */
    void appendRow(String list, Tree.Mapping row) {
        int point = list.indexOf('.');
        if (point >= 0) {
            part(list.substring(0, point)).appendRow(list.substring(point + 1), row);
        } else {
            rows.computeIfAbsent(list, fresh -> new FlatRows()).add(row);
        }
    }

    Map<String, Tree> values() {
        return values;
    }

    Tree.Mapping build() {
        Map<String, Tree> entries = new LinkedHashMap<>(values);
        parts.forEach((key, part) -> entries.put(key, part.build()));
        lists.forEach((key, items) -> entries.put(
                key, new Tree.Sequence(items.stream().map(Supplier::get).toList(), place)));
        rows.forEach((key, own) -> entries.put(
                key,
                new Tree.Sequence(
                        lists.containsKey(key)
                                ? Stream.concat(lists.get(key).stream().map(Supplier::get), own.stream())
                                        .toList()
                                : own,
                        place)));
        return new Tree.Mapping(entries, place);
    }
}
