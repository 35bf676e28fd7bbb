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

    /** A cell of a workbook, which prints as {@code design.xlsx[walls]!C12}. */
    public static Place ofCell(String workbook, String sheet, int row, int column) {
        return new Place(workbook + "[" + sheet + "]!", row, column);
    }

    @Override
    public String toString() {
        if (file.endsWith("]!")) {
            StringBuilder letters = new StringBuilder();
            for (int rest = Math.max(column, 1); rest > 0; rest = (rest - 1) / 26) {
                letters.insert(0, (char) ('A' + (rest - 1) % 26));
            }
            return file + letters + Math.max(line, 1);
        }
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
