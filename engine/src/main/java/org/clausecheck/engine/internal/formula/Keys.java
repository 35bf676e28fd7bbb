package org.clausecheck.engine.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Numbers the keys of choices, so that every value of a formula fits a double. Only words from rule packs are
 * numbered, never a user's, so the table stays small.
 */
public final class Keys {
    private static final Map<String, Integer> CODES = new ConcurrentHashMap<>();
    private static final List<String> KEYS = new CopyOnWriteArrayList<>();

    private Keys() {}

    public static int code(String key) {
        Integer known = CODES.get(key);
        return known != null ? known : register(key);
    }

    public static String of(double code) {
        return KEYS.get((int) code);
    }

    private static synchronized int register(String key) {
        return CODES.computeIfAbsent(key, added -> {
            KEYS.add(added);
            return KEYS.size() - 1;
        });
    }
}
