package org.clausecheck.app.importer.etabs;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells combinations from load cases and modes, which are unfactored, in a table that has no column for it.
 *
 * @param defined the combinations that the model defines; empty if it is not at hand
 * @param named by the user; null if the user has not said
 */
record CombinationNames(Set<String> defined, @Nullable Pattern named) {
    private static final Pattern USUAL = Pattern.compile(
            "(?i).*(comb|组合|包络|envelope).*|(U?D(Con|Wal|Stl|Cmp|Slb)|ULS|LRFD|ENV).*|.*\\d\\.\\d+\\s*\\*?\\s*[\\p{L}(].*[+±-].*|\\d\\.\\d+\\s*\\*?\\p{L}+");

    boolean isCombination(String name) {
        if (named != null) {
            return named.matcher(name).find();
        }
        return defined.isEmpty()
                ? USUAL.matcher(name).matches()
                : defined.contains(Normalizer.normalize(name, Normalizer.Form.NFKC));
    }

    /** Whether a name that is no combination's is known to be a load case's. */
    boolean isCertain() {
        return named != null || !defined.isEmpty();
    }
}
