package org.clausecheck.app.importer.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;

/** Inputs read from an analysis, each with the file and line that it came from. */
public final class Entry {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> sources = new LinkedHashMap<>();

    public Entry put(String key, String value, String source) {
        values.put(key, value);
        if (!source.isEmpty()) {
            sources.put(key, source);
        }
        return this;
    }

    public Entry put(String key, double value, String unit, String source) {
        return put(key, (text(value) + " " + unit).strip(), source);
    }

    public Map<String, String> values() {
        return values;
    }

    public Map<String, String> sources() {
        return sources;
    }

    public static String text(double value) {
        return new BigDecimal(value)
                .round(new MathContext(8))
                .stripTrailingZeros()
                .toPlainString();
    }
}
