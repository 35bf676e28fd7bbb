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
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.io.Provenance;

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
                        "这些导入的值已按新的计算结果改写；要保留自己改的值，请把它的键从“数据来源”（source）中删去：%s。",
                        "These imported values are replaced by the new run's; to keep a correction of your own, take its key out of source: %s.",
                        name + " " + key + " " + earlier.text(key) + " → "
                                + (fresh.text(key).isEmpty() ? "-" : fresh.text(key))));
        Tree.Mapping kept = fresh.overlaid(earlier.without(replaced));
        // Where the user's value overrides an imported one, it no longer has that source.
        Map<String, String> sources =
                new LinkedHashMap<>(Provenance.parse(fresh.text("source"), "").sources());
        sources.keySet().removeIf(key -> !replaced.contains(key) && !key.equals("id") && earlier.get(key) != null);
        Provenance.parse(fresh.text("source"), "").sources().keySet().stream()
                .filter(key -> !sources.containsKey(key) && !isSameValue(earlier.text(key), fresh.text(key)))
                .forEach(key -> notices.list(
                        "这些值是你填的，已保留，但与模型的（括号中）不同：%s。",
                        "These values of yours are kept, though the model has others, shown in brackets: %s.",
                        name + " " + key + " " + earlier.text(key) + " (" + fresh.text(key) + ")"));
        Tree.Mapping sourced = sources.isEmpty()
                ? kept.without(List.of("source"))
                : kept.with("source", Declared.scalar(new Provenance(sources, List.of()).sourceText()));
        // The importer's cautions are in two languages, and the user's in one.
        Tree.Mapping cautioned = withCautions(
                sourced,
                cautionsOf(earlier).stream()
                        .filter(caution -> caution.zh().equals(caution.en()))
                        .toList());
        ForcesMerge forces = new ForcesMerge(name, fresh.items(FORCES), notices);
        Reimport.mappings(earlier.items(FORCES)).forEach(row -> forces.add(row, imported.contains(FORCES)));
        return forces.finishedOn(cautioned);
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

    /** A workbook has the unit in its header, and a choice may be named in Chinese. */
    private static boolean isSameValue(String earlier, String now) {
        if (earlier.equals(now)) {
            return true;
        }
        Optional<Quantity> one = Quantity.parse(earlier);
        Optional<Quantity> other = Quantity.parse(now);
        if (one.isEmpty() || other.isEmpty()) {
            return !now.isEmpty() && !earlier.matches("\\p{ASCII}*");
        }
        Unit unit = Objects.requireNonNullElse(other.get().unit(), Unit.ONE);
        return Math.abs(one.get().toBase(unit) - other.get().toBase(unit))
                <= 1e-7 * Math.abs(other.get().toBase(unit));
    }
}
