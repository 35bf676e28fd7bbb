package org.clausecheck.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clausecheck.domain.Text;

/**
 * Where a subject's inputs were imported from, and what the importer had to warn of.
 *
 * @param sources by the key of the input
 * @param cautions carried by every finding that rests on the subject's forces
 */
public record Provenance(Map<String, String> sources, List<Text> cautions) {
    public static final Provenance NONE = new Provenance(Map.of(), List.of());

    /** Between the Chinese and the English of a caution. */
    private static final String LANGUAGES = " | ";

    private static final String CAUTIONS = " || ";

    /** Reads {@code thickness length=wpj1.out:581; forces=wwnl1.out:586}, and cautions as {@link #cautionText} writes them. */
    public static Provenance parse(String source, String caution) {
        if (source.isEmpty() && caution.isEmpty()) {
            return NONE;
        }
        Map<String, String> sources = new LinkedHashMap<>();
        for (String entry : source.split(";", -1)) {
            String[] sides = entry.split("=", 2);
            for (String key : sides.length == 2 ? sides[0].strip().split("\\s+", -1) : new String[0]) {
                sources.put(key, sides[1].strip());
            }
        }
        return new Provenance(
                sources,
                Arrays.stream(caution.split(Pattern.quote(CAUTIONS), -1))
                        .filter(text -> !text.isBlank())
                        .map(text -> text.split(Pattern.quote(LANGUAGES), 2))
                        .map(texts -> new Text(texts[0].strip(), texts[texts.length - 1].strip()))
                        .toList());
    }

    /** Whether it is the id of a row that an importer combined from load cases. Such rows have no source of their own. */
    public static boolean isCombinedByImport(String id) {
        return id.matches("\\d+(:\\S+)*/(bottom|top)");
    }

    public String sourceOf(String key) {
        return sources.getOrDefault(key, "");
    }

    public String sourceText() {
        Map<String, List<String>> keysBySource = new LinkedHashMap<>();
        sources.forEach((key, source) -> keysBySource
                .computeIfAbsent(source.replace(';', ','), fresh -> new ArrayList<>())
                .add(key));
        return keysBySource.entrySet().stream()
                .map(entry -> String.join(" ", entry.getValue()) + "=" + entry.getKey())
                .collect(Collectors.joining("; "));
    }

    public String cautionText() {
        return cautions.stream()
                .map(caution ->
                        caution.zh().equals(caution.en()) ? caution.zh() : caution.zh() + LANGUAGES + caution.en())
                .collect(Collectors.joining(CAUTIONS));
    }
}
