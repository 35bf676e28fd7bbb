package org.clausecheck.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the encoding of a file that has no mark. */
final class Encodings {
    /** Its tables take a while to load, and most files are UTF-8, so it is looked up only when it is tried. */
    static final String GB18030 = "GB18030";

    /** What a design may well hold of the characters that take two bytes in UTF-8: signs, Greek, and words of other alphabets. */
    private static final Pattern USUAL =
            Pattern.compile("[\\u00A0§°±²³µ·¹¼½¾×÷Øø\\u0391-\\u03C9ϕ]|(?<=[A-Za-z])[À-ſ]|[À-ſ](?=[a-z])|[А-яЁё]{3,}");

    private Encodings() {}

    /** In the order in which they are to be tried. */
    static List<String> candidates(byte[] bytes) {
        int first = bytes.length < 2 ? -1 : bytes[0] & 0xFF;
        int second = bytes.length < 2 ? -1 : bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || second == 0) {
            return List.of("UTF-16LE");
        }
        if ((first == 0xFE && second == 0xFF) || first == 0) {
            return List.of("UTF-16BE");
        }
        if (first == 0xEF && second == 0xBB) {
            return List.of("UTF-8");
        }
        return isChineseThatPassesForUtf8(bytes) ? List.of("GB2312", "UTF-8") : List.of("UTF-8", GB18030);
    }

    /** Some hundreds of common characters in GBK are also valid UTF-8, in which 墙 is ǽ and 楼 is ¥. */
    static boolean isChineseThatPassesForUtf8(byte[] bytes) {
        boolean hasPairs = false;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                int lead = bytes[i++] & 0xFF;
                int trail = i < bytes.length ? bytes[i] & 0xFF : 0;
                if (lead < 0xC2 || lead > 0xDF || trail < 0xA1 || trail > 0xBF) {
                    return false;
                }
                hasPairs = true;
            }
        }
        return hasPairs
                && USUAL.matcher(new String(bytes, StandardCharsets.UTF_8))
                        .replaceAll("")
                        .chars()
                        .anyMatch(letter -> letter > 0x7F);
    }
}
