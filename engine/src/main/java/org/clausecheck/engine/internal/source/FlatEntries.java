package org.clausecheck.engine.internal.source;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.clausecheck.domain.Place;
import org.jspecify.annotations.Nullable;

/**
 * The entries of a mapping that holds only scalars, in a third of the memory of a map of {@link Tree}s. A tower has
 * half a million such rows, nearly all with the same keys.
 */
public final class FlatEntries extends java.util.AbstractMap<String, Tree> {
    private final String[] keys;
    private final String[] texts;
    private final int[] linesAndColumns;
    private final String file;

    /** Makes the rows of one file, which share their keys and their recurring words. */
    public static final class Maker {
        private static final int MOST_WORDS = 5000;

        private final Map<String, String> words = new HashMap<>();
        private String[] keys = {};

        /** The same entries, compact if all are scalars of one file. */
        public Map<String, Tree> compact(Map<String, Tree> entries) {
            String[] texts = new String[entries.size()];
            int[] places = new int[2 * texts.length];
            String file = "";
            boolean sameKeys = keys.length == texts.length;
            int i = 0;
            for (Map.Entry<String, Tree> entry : entries.entrySet()) {
                if (!(entry.getValue() instanceof Tree.Scalar scalar)
                        || (i > 0 && !scalar.place().file().equals(file))) {
                    return entries;
                }
                sameKeys = sameKeys && keys[i].equals(entry.getKey());
                file = scalar.place().file();
                texts[i] = shared(scalar.text());
                places[2 * i] = scalar.place().line();
                places[2 * i++ + 1] = scalar.place().column();
            }
            keys = sameKeys ? keys : entries.keySet().toArray(String[]::new);
            return new FlatEntries(keys, texts, places, file);
        }

        /** Whether the last row that was made has this key at a position. */
        boolean expects(int position, String key) {
            return position < keys.length && keys[position].equals(key);
        }

        /** A row with the first {@code count} keys of the last. */
        FlatEntries likeLast(int count, String[] texts, int[] linesAndColumns, String file) {
            String[] own = new String[count];
            for (int i = 0; i < count; i++) {
                own[i] = shared(texts[i]);
            }
            return new FlatEntries(
                    count == keys.length ? keys : Arrays.copyOf(keys, count),
                    own,
                    Arrays.copyOf(linesAndColumns, 2 * count),
                    file);
        }

        private String shared(String text) {
            if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
                return text;
            }
            String known = words.get(text);
            if (known == null && words.size() < MOST_WORDS) {
                words.put(text, text);
            }
            return known == null ? text : known;
        }
    }

    private FlatEntries(String[] keys, String[] texts, int[] linesAndColumns, String file) {
        this.keys = keys;
        this.texts = texts;
        this.linesAndColumns = linesAndColumns;
        this.file = file;
    }

    @Override
    public @Nullable Tree get(Object key) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].equals(key)) {
                return scalarAt(i);
            }
        }
        return null;
    }

    /** The text under a key, without making a {@link Tree} of it; empty if there is none. */
    String text(String key) {
        int hash = key.hashCode();
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].hashCode() == hash && keys[i].equals(key)) {
                return texts[i];
            }
        }
        return "";
    }

    @Override
    public int size() {
        return keys.length;
    }

    @Override
    public boolean containsKey(Object key) {
        return Arrays.asList(keys).contains(key);
    }

    @Override
    public Set<String> keySet() {
        return setOf(i -> keys[i]);
    }

    @Override
    public Set<Map.Entry<String, Tree>> entrySet() {
        return setOf(i -> Map.entry(keys[i], scalarAt(i)));
    }

    private Tree scalarAt(int i) {
        return new Tree.Scalar(texts[i], new Place(file, linesAndColumns[2 * i], linesAndColumns[2 * i + 1]));
    }

    private <T> Set<T> setOf(IntFunction<T> element) {
        List<T> elements = new java.util.AbstractList<>() {
            @Override
            public T get(int i) {
                return element.apply(i);
            }

            @Override
            public int size() {
                return keys.length;
            }
        };
        return new java.util.AbstractSet<>() {
            @Override
            public Iterator<T> iterator() {
                return elements.iterator();
            }

            @Override
            public int size() {
                return keys.length;
            }
        };
    }
}
