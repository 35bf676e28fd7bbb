package org.clausecheck.app.importer;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.app.importer.model.Notices;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.internal.unit.Quantity;
import org.clausecheck.domain.internal.unit.Unit;
import org.clausecheck.engine.internal.design.Provenance;
import org.clausecheck.engine.internal.source.FlatRows;
import org.clausecheck.engine.internal.source.Tree;

/** Merges one entry of a new import with its earlier self. An input that a {@code source} names came from the analysis and is replaced; all else is the user's. */
record EntryMerge(Notices notices) {
    private static final String FORCES = "forces";

    /** {@code name} stands for the entry in notices. */
    Tree.Mapping keep(Tree.Mapping earlier, Tree.Mapping fresh, String name) {
        Set<String> imported =
                Provenance.parse(earlier.text("source"), "").sources().keySet();
        Set<String> replaced = new HashSet<>(imported);
        replaced.addAll(List.of("source", "caution", FORCES));
        imported.stream()
                .filter(key -> !earlier.text(key).isEmpty()
                        && !key.equals("id")
                        && !isSameValue(earlier.text(key), fresh.text(key)))
                .forEach(key -> notices.list(
                        "这些导入的值已按新的计算结果改写；要保留自己改的值，请把它的键从 source 中删去：%s。",
                        "These imported values are replaced by the new run's; to keep a correction of your own, take its key out of source: %s.",
                        name + " " + key + " " + earlier.text(key) + " → "
                                + (fresh.text(key).isEmpty() ? "-" : fresh.text(key))));
        Tree.Mapping kept = fresh.overlaid(earlier.without(replaced));
        // Where the user's value overrides an imported one, it no longer has that source.
        Map<String, String> sources =
                new LinkedHashMap<>(Provenance.parse(fresh.text("source"), "").sources());
        sources.keySet().removeIf(key -> !replaced.contains(key) && !key.equals("id") && earlier.get(key) != null);
        Tree.Mapping sourced = sources.isEmpty()
                ? kept.without(List.of("source"))
                : kept.with("source", Declared.scalar(new Provenance(sources, List.of()).sourceText()));
        // The importer's cautions are in two languages, and the user's in one.
        Tree.Mapping cautioned = withCautions(
                sourced,
                cautionsOf(earlier).stream()
                        .filter(caution -> caution.zh().equals(caution.en()))
                        .toList());
        List<Tree> forces = forces(earlier.items(FORCES), fresh.items(FORCES), imported.contains(FORCES));
        return forces.isEmpty() ? cautioned : cautioned.with(FORCES, new Tree.Sequence(forces, fresh.place()));
    }

    private static List<Text> cautionsOf(Tree.Mapping entry) {
        return Provenance.parse("", entry.text("caution")).cautions();
    }

    static Tree.Mapping withCautions(Tree.Mapping entry, List<Text> more) {
        return more.isEmpty()
                ? entry
                : entry.with(
                        "caution",
                        Declared.scalar(new Provenance(
                                        Map.of(),
                                        Stream.concat(cautionsOf(entry).stream(), more.stream())
                                                .toList())
                                .cautionText()));
    }

    /** No analysis has the forces of the design-level earthquake, nor what the user wrote beside an imported row's forces. */
    private static List<Tree> forces(List<Tree> earlier, List<Tree> fresh, boolean wereCombined) {
        Map<String, Tree> rows = new LinkedHashMap<>();
        fresh.forEach(row -> rows.put(row.id(), row));
        for (Tree.Mapping row : Reimport.mappings(earlier).toList()) {
            if (row.text("source").isEmpty() && !(wereCombined && row.id().matches("\\d+(:\\S+)*/(bottom|top)"))) {
                // Both are checked where the user's row has taken the id of the model's.
                Optional.ofNullable(rows.remove(row.id()))
                        .ifPresent(own -> rows.put(
                                "new-" + row.id(),
                                ((Tree.Mapping) own).with("id", Declared.scalar("new-" + row.id()))));
                rows.put(row.id(), row);
            } else if (rows.get(row.id()) instanceof Tree.Mapping now) {
                Tree.Mapping added = row.without(now.entries().keySet()).without(List.of("source"));
                rows.put(row.id(), added.entries().isEmpty() ? now : now.overlaid(added));
            }
        }
        return rows.isEmpty() ? List.of() : FlatRows.of(List.copyOf(rows.values()));
    }

    /** A workbook has the unit in its header, and a choice may be named in Chinese. */
    private static boolean isSameValue(String earlier, String now) {
        Optional<Quantity> one = Quantity.parse(earlier);
        Optional<Quantity> other = Quantity.parse(now);
        if (one.isEmpty() || other.isEmpty()) {
            return earlier.equals(now) || (!now.isEmpty() && !earlier.matches("\\p{ASCII}*"));
        }
        Unit unit = Objects.requireNonNullElse(other.get().unit(), Unit.ONE);
        return Math.abs(one.get().toBase(unit) - other.get().toBase(unit))
                <= 1e-7 * Math.abs(other.get().toBase(unit));
    }
}
