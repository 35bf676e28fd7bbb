package org.clausecheck.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.clausecheck.domain.Text;

/** Forgives how a word is typed, and suggests the word that was meant. */
public final class Spelling {
    private static final int LISTED = 14;
    private static final int COMPARED = 1000;
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Spelling() {}

    /** Without case, spaces or full-width forms. */
    public static String plain(String text) {
        if (isPrintableAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return SPACE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** With full-width letters, digits and punctuation made ordinary, and nothing else changed. */
    public static String halfWidth(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= '！' && letters[i] <= '～') {
                letters[i] = (char) (letters[i] - '！' + '!');
            }
        }
        return new String(letters);
    }

    /** Whether one is likely a slip of the fingers for the other. */
    public static boolean isSlipFor(String typed, String word) {
        return LevenshteinDistance.getDefaultInstance()
                        .apply(plain(typed.substring(0, Math.min(typed.length(), 80))), plain(word))
                <= Math.max(word.length() / 3, 1);
    }

    private static boolean isPrintableAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** A sentence that names the nearest known word, or lists the known words if none is near. */
    public static Text hint(String typed, Collection<String> known) {
        String plain = plain(typed.substring(0, Math.min(typed.length(), 80)));
        ToDoubleFunction<String> distance =
                word -> LevenshteinDistance.getDefaultInstance().apply(plain, plain(word));
        // A Chinese name is shortened rather than misspelt.
        Optional<String> nearest = likeliest(typed, known)
                .filter(word -> plain.length() > 1
                        && plain.charAt(0) > '~'
                        && plain(word).contains(plain))
                .min(Comparator.comparingDouble(distance))
                .or(() -> likeliest(typed, known)
                        .min(Comparator.comparingDouble(distance).thenComparing(Comparator.naturalOrder()))
                        .filter(word -> known.size() > LISTED || distance.applyAsDouble(word) <= plain.length() / 3.0));
        if (nearest.isPresent()) {
            return Text.of("最接近的是“%s”。", "The nearest known one is '%s'.", nearest.get());
        }
        return known.isEmpty() ? Text.EMPTY : Text.of("可用：%s。", "Use one of: %s.", String.join(", ", known));
    }

    /** Of the ids of a whole tower, just those that begin and end most alike, which is far cheaper to tell. */
    private static Stream<String> likeliest(String typed, Collection<String> known) {
        if (known.size() <= COMPARED) {
            return known.stream();
        }
        int best =
                known.stream().mapToInt(word -> sharedEnds(typed, word)).max().orElse(0);
        return known.stream().filter(word -> sharedEnds(typed, word) == best).limit(COMPARED);
    }

    private static int sharedEnds(String one, String other) {
        int shortest = Math.min(one.length(), other.length());
        int head = 0;
        while (head < shortest && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        return head + tail;
    }
}
