package org.clausecheck.app.importer.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Text;

/** What was read from one program's output, in the terms of a design file, and an account of what was not. */
public final class Analysis {
    private final Entry building = new Entry();
    private final Entry method = new Entry();
    private final Map<String, Entry> storeys = new LinkedHashMap<>();
    private final List<Pier> piers = new ArrayList<>();
    private final Notices notices = new Notices();
    private final Notices gaps = new Notices();
    private final Census census = new Census();

    public Entry building() {
        return building;
    }

    /** What goes under {@code building.analysis}. */
    public Entry method() {
        return method;
    }

    /** From the bottom up. */
    public Map<String, Entry> storeys() {
        return storeys;
    }

    public Entry storey(String id) {
        return storeys.computeIfAbsent(id, fresh -> new Entry());
    }

    public List<Pier> piers() {
        return piers;
    }

    /** What the user should know about how the files were read. */
    public Notices notices() {
        return notices;
    }

    /** Walls and forces that the model has and the design lacks, of which every report on it is to caution. */
    public Notices gaps() {
        return gaps;
    }

    public Census census() {
        return census;
    }

    public void notice(String zh, String en, Object... arguments) {
        notices.add(Text.of(zh, en, arguments));
    }

    /** A line in a pier's record that is not understood, and may hold a force. */
    public void unread(Pier pier, OutFile file, int line) {
        String text = file.line(line).strip().replaceAll("[\\s|]+", " ");
        pier.caution(Text.of(
                "%s 未能读懂，其中若有内力则未参与验算：%s",
                "%s is not understood, so any force in it is not checked: %s",
                file.source(line),
                text.substring(0, Math.min(text.length(), 100))));
        notices.list(
                "墙肢记录中的这些行未能读懂，已在所在墙肢上加提示：%s。",
                "These lines in the records of piers are not understood, and each pier carries a caution: %s.",
                file.source(line));
    }
}
