package org.clausecheck.domain.unit;

import java.math.BigDecimal;
import java.math.MathContext;

/** Prints numbers for people. */
public final class Digits {
    /** Significant digits in printed working, unless an inequality needs more. */
    public static final int USUAL = 5;

    private Digits() {}

    /** Rounds to significant digits, but never a whole number below a billion, and drops trailing zeros. */
    public static String of(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "?";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        int whole = exact.precision() - exact.scale();
        boolean plain = value == 0 || (whole <= 9 && whole > -5);
        BigDecimal rounded = exact.round(new MathContext(plain ? Math.max(digits, whole) : digits))
                .stripTrailingZeros();
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** A value in base units, printed in {@code unit}. */
    public static String of(double value, Unit unit, int digits) {
        if (unit.equals(Unit.ONE_IN)) {
            return value > 0 && value < 1 ? "1/" + of(1 / value, digits) : of(value, digits);
        }
        return of(unit.fromBase(value), digits) + (unit.symbol().isEmpty() ? "" : " " + unit.symbol());
    }

    /** The fewest digits, from the usual up, at which two different values print differently. */
    public static int toTellApart(double left, double right, Unit unit) {
        int digits = USUAL;
        while (digits < 15 && of(left, unit, digits).equals(of(right, unit, digits))) {
            digits++;
        }
        return digits;
    }
}
