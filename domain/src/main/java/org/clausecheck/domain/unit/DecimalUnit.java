package org.clausecheck.domain.unit;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * A unit that is a power of ten of the base units. Its numbers convert without a {@link BigDecimal} and to the same
 * double, as the digits and the power are both exact and one operation rounds once.
 */
public record DecimalUnit(int exponent) {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    public static Optional<DecimalUnit> of(Unit unit) {
        BigDecimal factor = unit.factor().stripTrailingZeros();
        return factor.unscaledValue().equals(java.math.BigInteger.ONE)
                ? Optional.of(new DecimalUnit(-factor.scale()))
                : Optional.empty();
    }

    /** Of digits such as {@code -1500.5}; NaN for anything less plain. */
    public double toBase(char[] text, int from, int to) {
        boolean negative = from < to && text[from] == '-';
        int start = negative ? from + 1 : from;
        int point = -1;
        long digits = 0;
        for (int i = start; i < to; i++) {
            char next = text[i];
            if (next >= '0' && next <= '9') {
                digits = 10 * digits + (next - '0');
            } else if (next == '.' && point < 0 && i > start) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        int power = point < 0 ? exponent : exponent - (to - point - 1);
        if (to == start || to - start > EXACT_DIGITS || Math.abs(power) >= POWERS.length) {
            return Double.NaN;
        }
        double whole = (double) (negative ? -digits : digits);
        return power < 0 ? whole / POWERS[-power] : whole * POWERS[power];
    }
}
