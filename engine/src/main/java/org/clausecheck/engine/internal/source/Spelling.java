package org.clausecheck.engine.internal.source;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.clausecheck.domain.Text;

/** Forgives how a word is typed, and suggests the word that was meant. */
public final class Spelling {
    private static final int LISTED = 14;
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Spelling() {}

    /** Without case, spaces or full-width forms. */
    public static String plain(String text) {
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** A sentence that names the nearest known word, or lists the known words if none is near. */
    public static Text hint(String typed, Collection<String> known) {
        String plain = plain(typed.substring(0, Math.min(typed.length(), 80)));
        ToDoubleFunction<String> distance =
                word -> LevenshteinDistance.getDefaultInstance().apply(plain, plain(word));
        Optional<String> nearest = known.stream()
                .min(Comparator.comparingDouble(distance).thenComparing(Comparator.naturalOrder()))
                .filter(word -> known.size() > LISTED || distance.applyAsDouble(word) <= plain.length() / 3.0);
        if (nearest.isPresent()) {
            return Text.of("最接近的是“%s”。", "The nearest known one is '%s'.", nearest.get());
        }
        return known.isEmpty() ? Text.EMPTY : Text.of("可用：%s。", "Use one of: %s.", String.join(", ", known));
    }
}
