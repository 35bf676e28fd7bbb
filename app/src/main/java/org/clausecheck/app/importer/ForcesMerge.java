package org.clausecheck.app.importer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.clausecheck.app.importer.model.Notices;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.io.FlatRows;
import org.clausecheck.io.Provenance;

/** Merges a pier's rows of forces with its earlier ones. No analysis has those of the design-level earthquake, nor what the user wrote beside an imported row. */
final class ForcesMerge {
    /** In kN or kN·m. */
    private static final double ROUNDING = 0.01;

    private final String name;
    private final Notices notices;
    private final Map<String, Tree> rows = new LinkedHashMap<>();
    private final Set<String> importedKeys = new HashSet<>(Set.of("source"));
    private final List<String> orphaned = new ArrayList<>();
    private String greatestChange = "";
    private double greatestSize;

    /** {@code name} stands for the pier in notices. */
    ForcesMerge(String name, List<Tree> fresh, Notices notices) {
        this.name = name;
        this.notices = notices;
        Reimport.mappings(fresh).forEach(row -> {
            rows.put(row.id(), row);
            importedKeys.addAll(row.entries().keySet());
        });
    }

    void add(Tree.Mapping earlier, boolean wereCombined) {
        String id = earlier.id();
        if (earlier.text("source").isEmpty() && !(wereCombined && Provenance.isCombinedByImport(id))) {
            // Both are checked where the user's row has taken the id of the model's.
            if (rows.remove(id) instanceof Tree.Mapping own) {
                rows.put("new-" + id, own.with("id", Declared.scalar("new-" + id)));
            }
            rows.put(id, earlier);
        } else if (rows.get(id) instanceof Tree.Mapping now) {
            now.entries().keySet().forEach(key -> compare(id, key, earlier.text(key), now.text(key)));
            Tree.Mapping added = earlier.without(now.entries().keySet()).without(List.of("source"));
            rows.put(id, added.entries().isEmpty() ? now : now.overlaid(added));
        } else if (importedKeys.size() > 1) {
            earlier.without(importedKeys).entries().keySet().stream()
                    .filter(key -> earlier.get(key) != null)
                    .forEach(key -> orphaned.add(id + " " + key + " " + earlier.text(key)));
        }
    }

    Tree.Mapping finishedOn(Tree.Mapping pier) {
        if (!greatestChange.isEmpty()) {
            notices.list(
                    "这些墙肢导入的内力已按新的计算结果改写（各列出变化最大的一处）；自己的内力请另起一行，用自己的编号：%s。",
                    "The imported forces of these piers are replaced by the new run's, each shown by its greatest change; give forces of your own a row and an id of their own: %s.",
                    name + " " + greatestChange);
        }
        orphaned.forEach(value -> notices.list(
                "这些值写在新的计算结果已没有的内力行上，不再读入；请填到新的行上：%s。",
                "These values stood on rows of forces that the new run does not have, and are no longer read; put them on the new rows: %s.",
                name + " " + value));
        Tree.Mapping cautioned = EntryMerge.withCautions(
                pier,
                orphaned.isEmpty()
                        ? List.of()
                        : List.of(Text.of(
                                "再次导入后，这些补填的值所在的内力行已不存在，未参与验算：%s",
                                "After the last import these added values are not checked, as their rows of forces are gone: %s",
                                Notices.some(orphaned))));
        return rows.isEmpty()
                ? cautioned
                : cautioned.with("forces", new Tree.Sequence(FlatRows.of(List.copyOf(rows.values())), pier.place()));
    }

    /** Nothing tells a value that the user typed over from one of an earlier run. */
    private void compare(String id, String key, String earlier, String now) {
        if (earlier.equals(now) || key.equals("source")) {
            return;
        }
        Unit unit = Unit.parse(key.startsWith("M") ? "kN*m" : "kN").orElseThrow();
        ToDoubleFunction<String> size = text -> Quantity.parse(text)
                .filter(quantity -> quantity.fits(unit))
                .map(quantity -> quantity.toBase(unit) / unit.factor().doubleValue())
                .orElse(Double.NaN);
        double change = Math.abs(size.applyAsDouble(earlier) - size.applyAsDouble(now));
        if (change > Math.max(greatestSize, ROUNDING)) {
            greatestSize = change;
            greatestChange = id + " " + key + " " + earlier + " → " + now;
        }
    }
}
