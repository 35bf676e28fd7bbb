package org.clausecheck.domain.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was typed, with its unit if it had one.
 *
 * @param unit null for a bare number
 */
public record Quantity(BigDecimal number, @Nullable Unit unit) {
    /** What drawings put before a diameter. */
    public static final String DIAMETER_SIGNS = "ΦφϕØø∅⌀Фф";

    private static final String NUMBER = "(?:\\d{1,30}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern TYPED =
            Pattern.compile("([-+]?" + NUMBER + ")(?:\\s*/\\s*(" + NUMBER + "))?\\s*(\\D.*)?");

    private static final int LONG_DIGITS = 18;

    private static final Pattern DATE =
            Pattern.compile("\\d+[-/.]\\d+[-/.]\\d+.*|[A-Za-z]{3}-\\d+|\\d+-[A-Za-z]{3}.*|\\d+[年月]\\d+[月日].*");

    /** Reads {@code 150}, {@code 150 mm}, {@code １５０ｍｍ} or {@code 1/550}; empty for anything else. */
    public static Optional<Quantity> parse(String text) {
        Quantity usual = usual(text);
        if (usual != null) {
            return Optional.of(usual);
        }
        Matcher typed = TYPED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .strip());
        if (!typed.matches()) {
            return Optional.empty();
        }
        BigDecimal number = new BigDecimal(typed.group(1));
        if (typed.group(2) != null) {
            BigDecimal denominator = new BigDecimal(typed.group(2));
            if (denominator.signum() == 0) {
                return Optional.empty();
            }
            number = number.divide(denominator, MathContext.DECIMAL128);
        }
        BigDecimal amount = number;
        return typed.group(3) == null
                ? Optional.of(new Quantity(amount, null))
                : Unit.parse(typed.group(3)).map(unit -> new Quantity(amount, unit));
    }

    /** Reads {@code -1500.5} or {@code 1500 kN*m} without a pattern, as a tower has millions; null for what is not so plain. */
    private static @Nullable Quantity usual(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = start;
        int point = -1;
        long digits = 0;
        for (; end < text.length() && text.charAt(end) != ' '; end++) {
            char next = text.charAt(end);
            if (next >= '0' && next <= '9' && end < LONG_DIGITS) {
                digits = 10 * digits + (next - '0');
            } else if (next == '.' && point < 0 && end > start) {
                point = end;
            } else {
                return null;
            }
        }
        if (end == start) {
            return null;
        }
        BigDecimal number = BigDecimal.valueOf(start == 0 ? digits : -digits, point < 0 ? 0 : end - point - 1);
        if (end == text.length()) {
            return new Quantity(number, null);
        }
        String unit = text.substring(end + 1);
        return isPlainUnit(unit)
                ? Unit.parse(unit).map(known -> new Quantity(number, known)).orElse(null)
                : null;
    }

    private static boolean isPlainUnit(String unit) {
        for (int i = 0; i < unit.length(); i++) {
            if (unit.charAt(i) <= ' ' || unit.charAt(i) > '~') {
                return false;
            }
        }
        return !unit.isEmpty() && Character.isLetter(unit.charAt(0));
    }

    /** Whether text is what Excel makes of a fraction such as 1/70. */
    public static boolean looksLikeDate(String text) {
        return DATE.matcher(text).matches();
    }

    /** Whether it can stand where {@code expected} is asked for. */
    public boolean fits(Unit expected) {
        return unit == null || unit.dimension().equals(expected.dimension());
    }

    /** In the base units, taking a bare number to be in {@code declared}. */
    public double toBase(Unit declared) {
        return (unit == null ? declared : unit).toBase(number);
    }
}
