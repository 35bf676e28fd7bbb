package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Text;

/** What was read from one program's output, in the terms of a design file. */
final class Analysis {
    private final Entry building = new Entry();
    private final Entry method = new Entry();
    private final Map<String, Entry> storeys = new LinkedHashMap<>();
    private final List<Pier> piers = new ArrayList<>();
    private final Set<Text> notices = new LinkedHashSet<>();

    Entry building() {
        return building;
    }

    /** What goes under {@code building.analysis}. */
    Entry method() {
        return method;
    }

    /** From the bottom up. */
    Map<String, Entry> storeys() {
        return storeys;
    }

    Entry storey(String id) {
        return storeys.computeIfAbsent(id, fresh -> new Entry());
    }

    List<Pier> piers() {
        return piers;
    }

    /** What the user should know about how the files were read. */
    Set<Text> notices() {
        return notices;
    }

    void notice(String zh, String en, Object... arguments) {
        notices.add(Text.of(zh, en, arguments));
    }
}
