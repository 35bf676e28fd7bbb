package org.clausecheck.domain.internal.unit;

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
    private static final String NUMBER = "(?:\\d{1,30}(?:\\.\\d{0,40})?|\\.\\d{1,40})(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern TYPED =
            Pattern.compile("([-+]?" + NUMBER + ")(?:\\s*/\\s*(" + NUMBER + "))?\\s*(\\D.*)?");

    private static final Pattern DATE =
            Pattern.compile("\\d+[-/.]\\d+[-/.]\\d+.*|[A-Za-z]{3}-\\d+|\\d+-[A-Za-z]{3}.*|\\d+[年月]\\d+[月日].*");

    /** Reads {@code 150}, {@code 150 mm}, {@code １５０ｍｍ} or {@code 1/550}; empty for anything else. */
    public static Optional<Quantity> parse(String text) {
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
