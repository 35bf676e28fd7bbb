package org.clausecheck.app.importer.model;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clausecheck.domain.Text;

/** The members of a model by kind: how many were read, and how many were not and why. */
public final class Census {
    /** A panel is an area or a segment of the model, and a pier is what one or more of them make. */
    public enum Kind {
        PIER("墙肢", "wall piers"),
        PANEL("墙板", "wall panels"),
        LINTEL("洞口上下的墙板", "panels above and below openings"),
        WALL_OPENING("墙洞", "openings in walls"),
        COUPLING_BEAM("连梁", "coupling beams"),
        COLUMN("柱", "columns"),
        BEAM("梁", "beams"),
        BRACE("支撑", "braces"),
        FLOOR("楼板及楼板洞口", "floors and their openings"),
        OTHER("其他构件", "other members");

        private final String zh;
        private final String en;

        Kind(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }

        Text label() {
            return new Text(zh, en);
        }
    }

    private static final Text ONLY_WALLS = new Text("只导入墙", "only walls are imported");

    private final Map<Kind, Integer> read = new EnumMap<>(Kind.class);
    private final Map<Kind, Map<Text, Integer>> unread = new EnumMap<>(Kind.class);

    public void read(Kind kind, int count) {
        read.merge(kind, count, Integer::sum);
    }

    public void notRead(Kind kind, int count, Text reason) {
        if (count > 0) {
            unread.computeIfAbsent(kind, fresh -> new LinkedHashMap<>()).merge(reason, count, Integer::sum);
        }
    }

    /** Members of a kind that is never imported. */
    public void passOver(Kind kind, int count) {
        notRead(kind, count, ONLY_WALLS);
    }

    public int countRead(Kind kind) {
        return read.getOrDefault(kind, 0);
    }

    public int countNotRead(Kind kind) {
        return unread.getOrDefault(kind, Map.of()).values().stream()
                .mapToInt(Integer::intValue)
                .sum();
    }

    /** One for the piers, and one for each other kind that the model has. */
    public List<Text> lines() {
        return Stream.of(Kind.values())
                .filter(kind -> kind == Kind.PIER || countRead(kind) + countNotRead(kind) > 0)
                .map(this::lineOf)
                .toList();
    }

    /** The lines of walls that were not read, which a standard for walls would have governed. */
    public List<Text> linesOfMissingWalls() {
        return Stream.of(Kind.PIER, Kind.PANEL)
                .filter(kind -> countNotRead(kind) > 0)
                .map(this::lineOf)
                .toList();
    }

    private Text lineOf(Kind kind) {
        Map<Text, Integer> reasons = unread.getOrDefault(kind, Map.of());
        Text why = Text.join(
                new Text("；", "; "),
                reasons.entrySet().stream()
                        .map(each -> reasons.size() == 1
                                ? each.getKey()
                                : Text.of("%d 个%s", "%d: %s", each.getValue(), each.getKey()))
                        .toList());
        return Text.of(
                "%s：读入 %d 个，未读入 %d 个%s",
                "%s: %d read, %d not read%s",
                kind.label(),
                countRead(kind),
                countNotRead(kind),
                reasons.isEmpty() ? Text.EMPTY : Text.of("（%s）", " (%s)", why));
    }
}
