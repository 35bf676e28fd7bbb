package org.clausecheck.app.importer.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Text;

/** Messages in the order in which they first arose. One that holds for many things stands once, with a list of them. */
public final class Notices {
    private static final int MOST_LISTED = 20;
    private static final int LONGEST_ITEM = 120;

    private final Map<Text, Set<String>> itemsByMessage = new LinkedHashMap<>();

    public void add(Text message) {
        itemsByMessage.putIfAbsent(message, Set.of());
    }

    /** Each template has one {@code %s}, for the list of all the items that it is given. */
    public void list(String zh, String en, String item) {
        itemsByMessage
                .computeIfAbsent(new Text(zh, en), fresh -> new LinkedHashSet<>())
                .add(item.substring(0, Math.min(item.length(), LONGEST_ITEM)));
    }

    public List<Text> all() {
        return itemsByMessage.entrySet().stream()
                .map(each -> each.getValue().isEmpty()
                        ? each.getKey()
                        : Text.of(each.getKey().zh(), each.getKey().en(), some(each.getValue())))
                .toList();
    }

    public static Text some(Collection<String> items) {
        List<String> shown = items.stream().limit(MOST_LISTED).toList();
        Text list = new Text(String.join("、", shown), String.join(", ", shown));
        return items.size() == shown.size()
                ? list
                : Text.of("%1$s 等 %2$d 个", "%1$s and %3$d more", list, items.size(), items.size() - shown.size());
    }
}
