package org.clausecheck.engine.internal.intake;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.clausecheck.domain.Tree;
import org.clausecheck.io.Spelling;

/** A design's {@code details}: sets of inputs that are stated once and named by {@code use}. */
final class Details {
    private final Tree.Mapping details;
    private final Faults faults;
    private final Map<String, Tree.Mapping> resolved = new HashMap<>();
    private final Set<String> inProgress = new HashSet<>();

    Details(Tree.Mapping root, Faults faults) {
        Tree written = root.get("details");
        this.faults = faults;
        this.details = written == null
                ? Tree.Mapping.empty(root.place())
                : faults.mapping(written, "details").orElse(Tree.Mapping.empty(root.place()));
    }

    /** The entry laid over the details that it uses, of which a later one overrides an earlier. */
    Tree.Mapping apply(Tree.Mapping entry, String path) {
        if (!entry.entries().containsKey("use")) {
            return entry;
        }
        Tree.Mapping used = Tree.Mapping.empty(entry.place());
        for (Tree.Scalar name : faults.words(entry.get("use"), path + ".use")) {
            Tree.Mapping detail = named(name, path + ".use");
            if (!resolved.containsKey(name.text()) || faults.isIncomplete(detail)) {
                faults.markIncomplete(entry);
            }
            used = used.entries().isEmpty() ? detail : used.overlaid(detail);
        }
        Tree.Mapping merged = used.overlaid(entry);
        // An overlay is a fresh copy, and a tower has too many entries to make another.
        merged.entries().remove("use");
        return merged;
    }

    private Tree.Mapping named(Tree.Scalar name, String path) {
        Tree.Mapping known = resolved.get(name.text());
        Tree written = details.get(name.text());
        if (known != null) {
            return known;
        } else if (written == null) {
            faults.add(
                    "reference",
                    name.place(),
                    path,
                    "details 中没有“%s”。%s",
                    "There is no '%s' under details. %s",
                    name.text(),
                    Spelling.hint(name.text(), details.entries().keySet()));
        } else if (inProgress.size() > 20 || !inProgress.add(name.text())) {
            faults.add(
                    "reference",
                    name.place(),
                    path,
                    "“%s”引用了它自己，或引用超过 20 层。请去掉其中一个 use。",
                    "'%s' uses itself, or lies more than 20 uses deep. Remove one use.",
                    name.text());
        } else {
            String own = "details." + name.text();
            Tree.Mapping detail = faults.mapping(written, own)
                    .map(mapping -> apply(mapping, own))
                    .orElse(Tree.Mapping.empty(written.place()));
            inProgress.remove(name.text());
            resolved.put(name.text(), detail);
            return detail;
        }
        return Tree.Mapping.empty(name.place());
    }
}
