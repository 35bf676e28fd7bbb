package org.clausecheck.app.report;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what a console's code page lacks in characters that it has, since a ? would change the meaning of Sa2½ or 1 − 0.8N. */
public final class StandIns extends FilterWriter {
    private static final Map<Character, String> SIGNS = Stream.of(
                    "− -",
                    "– -",
                    "— -",
                    "‐ -",
                    "‑ -",
                    "½ _1/2",
                    "¼ _1/4",
                    "¾ _3/4",
                    "≤ <=",
                    "≥ >=",
                    "⩽ <=",
                    "⩾ >=",
                    "≠ !=",
                    "≈ ~",
                    "± +/-",
                    "× x",
                    "· *",
                    "⋅ *",
                    "• *",
                    "÷ /",
                    "⁄ /",
                    "⇒ =>",
                    "→ ->",
                    "√ sqrt",
                    "∞ inf",
                    "° deg",
                    "… ...",
                    "‘ '",
                    "’ '",
                    "“ \"",
                    "” \"",
                    "′ '",
                    "‰ permille",
                    "∅ Φ",
                    "⌀ Φ",
                    "Ø Φ",
                    "ø Φ",
                    "✓ √",
                    "✔ √",
                    "✗ ×",
                    "✘ ×",
                    "Σ sum")
            .collect(Collectors.toMap(
                    pair -> pair.charAt(0), pair -> pair.substring(2).replace('_', ' ')));
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";

    private final CharsetEncoder encoder;
    private boolean wasRaised;

    private StandIns(Writer out, Charset charset) {
        super(out);
        this.encoder = charset.newEncoder();
    }

    public static Writer over(OutputStream out, Charset charset) {
        Writer encoded = new BufferedWriter(new OutputStreamWriter(out, charset));
        return charset.name().matches("UTF-.*|GB18030") ? encoded : new StandIns(encoded, charset);
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        for (int letter : text.substring(from, from + length).codePoints().toArray()) {
            write(letter);
        }
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        write(new String(text, from, length));
    }

    @Override
    public void write(int letter) throws IOException {
        String text = Character.toString(letter);
        boolean isRaised = RAISED.contains(text) && !encoder.canEncode(text);
        out.write((isRaised && !wasRaised ? "^" : "") + standInFor(letter));
        wasRaised = isRaised;
    }

    private String standInFor(int letter) {
        String text = Character.toString(letter);
        if (letter < 0x80 || encoder.canEncode(text)) {
            return text;
        }
        String simpler = text.length() == 1 && SIGNS.containsKey(text.charAt(0))
                ? requireNonNull(SIGNS.get(text.charAt(0)))
                : Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        if (!simpler.equals(text)) {
            return simpler.codePoints().mapToObj(this::standInFor).collect(Collectors.joining());
        }
        return Character.UnicodeScript.of(letter) == Character.UnicodeScript.GREEK && Character.isLetter(letter)
                ? Character.getName(letter).replaceFirst(".* ", "").toLowerCase(Locale.ROOT)
                : String.format(Locale.ROOT, "[U+%04X]", letter);
    }
}
