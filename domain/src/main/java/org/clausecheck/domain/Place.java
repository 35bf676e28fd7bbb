package org.clausecheck.domain;

import java.util.Comparator;

/**
 * Where something stands in a file.
 *
 * @param line from 1, or 0 for the file as a whole
 * @param column from 1, or 0 if unknown
 */
public record Place(String file, int line, int column) implements Comparable<Place> {
    public static final Place NOWHERE = new Place("", 0, 0);

    private static final Comparator<Place> ORDER =
            Comparator.comparing(Place::file).thenComparingInt(Place::line).thenComparingInt(Place::column);

    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    @Override
    public int compareTo(Place other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
