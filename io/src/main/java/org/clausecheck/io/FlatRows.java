package org.clausecheck.io;

import static java.util.Objects.requireNonNull;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Tree;

/**
 * The items of a long list, of which most are rows: mappings that hold only scalars. A tower has half a million, so
 * their cells are kept in a few arrays, and a {@link Tree} is made of a row only when it is asked for. It is filled by
 * one thread, and not changed once it is in a tree.
 */
public final class FlatRows extends AbstractList<Tree> implements RandomAccess {
    /** So that the keys of a row fit the bits of a long. */
    private static final int MOST_KEYS = Long.SIZE;

    /** A text that is a string already may be shared by a million cells, so a long one is not copied. */
    private static final int LONGEST_COPIED = 48;

    private static final int STRIDE = 3;

    private final List<String> keys = new ArrayList<>();

    /** The items that are no rows, by position. */
    private final Map<Integer, Tree> others = new HashMap<>();

    private String file = "";

    /** For each item the end of its cells, its line and its column. */
    private int[] rows;

    /** For each cell the end of its text, its line and its column. */
    private int[] cells;

    private byte[] cellKeys;
    private char[] text;
    private int size;
    private int cellCount;
    private long keysInRow;

    public FlatRows() {
        this(1, 1, 1);
    }

    private FlatRows(int rowRoom, int cellRoom, int textRoom) {
        rows = new int[STRIDE * rowRoom];
        cells = new int[STRIDE * cellRoom];
        cellKeys = new byte[cellRoom];
        text = new char[textRoom];
    }

    /** The list itself if it is in this form. */
    public static FlatRows of(List<Tree> items) {
        if (items instanceof FlatRows flat) {
            return flat;
        }
        FlatRows flat = new FlatRows();
        flat.addAll(items);
        return flat;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Tree get(int row) {
        Objects.checkIndex(row, size);
        return isRow(row)
                ? new Tree.Mapping(
                        entries(firstCell(row), endCell(row)),
                        new Place(file, rows[STRIDE * row + 1], rows[STRIDE * row + 2]))
                : requireNonNull(others.get(row));
    }

    @Override
    public boolean add(Tree item) {
        if (item instanceof Tree.Mapping mapping && addCells(mapping)) {
            endRow(item.place());
        } else {
            dropCells();
            addAsItIs(item);
        }
        return true;
    }

    /** Without copying anything of it. */
    void addAsItIs(Tree item) {
        others.put(size, item);
        endRow(new Place(file, 0, 0));
    }

    public boolean isRow(int row) {
        return others.isEmpty() || !others.containsKey(row);
    }

    /** Those of all the rows, which {@link #keyOf} numbers. */
    public List<String> keys() {
        return Collections.unmodifiableList(keys);
    }

    public int firstCell(int row) {
        return row == 0 ? 0 : endCell(row - 1);
    }

    /** The first cell that is not the row's. */
    public int endCell(int row) {
        return rows[STRIDE * row];
    }

    public int keyOf(int cell) {
        return cellKeys[cell];
    }

    /** The texts of all the cells, end to end. Not to be changed. */
    public char[] text() {
        return text;
    }

    public int start(int cell) {
        return cell == 0 ? 0 : end(cell - 1);
    }

    public int end(int cell) {
        return cells[STRIDE * cell];
    }

    /** As {@link #admit}, for just the key that rows usually have where the next cell stands. */
    int admitUsual(String key) {
        int position = Long.bitCount(keysInRow);
        return position < keys.size() && key.equals(keys.get(position)) && (keysInRow >>> position & 1) == 0
                ? position
                : -1;
    }

    /** The number of a key for the next cell; negative if the row has that key already, or there are too many. */
    int admit(String key) {
        int number = keys.indexOf(key);
        if (number < 0 && keys.size() < MOST_KEYS) {
            number = keys.size();
            keys.add(key);
        }
        return number < 0 || (keysInRow >>> number & 1) != 0 ? -1 : number;
    }

    void addCell(int key, char[] source, int from, int length, int line, int column) {
        int start = start(cellCount);
        if (start + length > text.length) {
            text = Arrays.copyOf(text, Math.addExact(start + length, start / 2));
        }
        if (cellCount == cellKeys.length) {
            cellKeys = Arrays.copyOf(cellKeys, cellCount + cellCount / 2 + 1);
            cells = Arrays.copyOf(cells, STRIDE * cellKeys.length);
        }
        System.arraycopy(source, from, text, start, length);
        cells[STRIDE * cellCount] = start + length;
        cells[STRIDE * cellCount + 1] = line;
        cells[STRIDE * cellCount + 2] = column;
        cellKeys[cellCount++] = (byte) key;
        keysInRow |= 1L << key;
    }

    /** Makes a row of the cells that were added since the last. */
    void endRow(Place place) {
        if (STRIDE * size == rows.length) {
            rows = Arrays.copyOf(rows, STRIDE * (size + size / 2 + 1));
        }
        file = place.file();
        rows[STRIDE * size] = cellCount;
        rows[STRIDE * size + 1] = place.line();
        rows[STRIDE * size++ + 2] = place.column();
        keysInRow = 0;
    }

    /** Takes back the cells of something that turned out to be no row. */
    Map<String, Tree> abandonRow(Place place) {
        file = place.file();
        Map<String, Tree> entries = entries(firstCell(size), cellCount);
        dropCells();
        return entries;
    }

    /** An empty one with room for a little more than this holds, as the next list is likely to be much the same. */
    FlatRows another() {
        return new FlatRows(size + 1, cellCount + 1, start(cellCount) + cellCount / 8 + 1);
    }

    private boolean addCells(Tree.Mapping mapping) {
        String own = mapping.place().file();
        if (size > others.size() && !own.equals(file)) {
            return false;
        }
        for (Map.Entry<String, Tree> entry : mapping.entries().entrySet()) {
            int key = admit(entry.getKey());
            if (key < 0
                    || !(entry.getValue() instanceof Tree.Scalar scalar)
                    || scalar.text().length() > LONGEST_COPIED
                    || !scalar.place().file().equals(own)) {
                return false;
            }
            char[] characters = scalar.text().toCharArray();
            addCell(
                    key,
                    characters,
                    0,
                    characters.length,
                    scalar.place().line(),
                    scalar.place().column());
        }
        return true;
    }

    private void dropCells() {
        cellCount = firstCell(size);
        keysInRow = 0;
    }

    private Map<String, Tree> entries(int first, int end) {
        Map<String, Tree> entries = new LinkedHashMap<>();
        for (int cell = first; cell < end; cell++) {
            entries.put(
                    keys.get(cellKeys[cell]),
                    new Tree.Scalar(
                            new String(text, start(cell), end(cell) - start(cell)),
                            new Place(file, cells[STRIDE * cell + 1], cells[STRIDE * cell + 2])));
        }
        return entries;
    }
}
