package org.clausecheck.domain;

/**
 * A fault in a design file or a rule pack.
 *
 * @param kind a stable word for scripts, such as {@code unknown-key}
 * @param path the keys that lead to the value, or empty
 * @param message what is wrong, then how to mend it
 */
public record Problem(String kind, Place place, String path, Text message) {
    public String in(Language language) {
        return (place.file().isEmpty() ? "" : place + ": ")
                + // Whoever works in a workbook finds the cell, and has never seen the keys.
                (path.isEmpty() || place.file().endsWith("]!") ? "" : path + ": ")
                + message.in(language);
    }
}
