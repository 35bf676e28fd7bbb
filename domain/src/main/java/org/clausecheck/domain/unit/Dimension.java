package org.clausecheck.domain.unit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Powers of force, length, time and temperature, counted in 120ths so that roots stay exact. */
public record Dimension(int force, int length, int time, int temperature) {
    private static final int WHOLE = 120;

    public static final Dimension NONE = of(0, 0, 0, 0);

    static Dimension of(int force, int length, int time, int temperature) {
        return new Dimension(force * WHOLE, length * WHOLE, time * WHOLE, temperature * WHOLE);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                force + other.force, length + other.length, time + other.time, temperature + other.temperature);
    }

    public Dimension over(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(double exponent) {
        return new Dimension(
                scaled(force, exponent),
                scaled(length, exponent),
                scaled(time, exponent),
                scaled(temperature, exponent));
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** In the base units, such as {@code N*mm2} or {@code N/mm}; empty for a pure number. */
    @Override
    public String toString() {
        List<String> above = new ArrayList<>();
        StringBuilder below = new StringBuilder();
        String[] names = {"N", "mm", "s", "degC"};
        int[] powers = {force, length, time, temperature};
        for (int i = 0; i < names.length; i++) {
            int size = Math.abs(powers[i]);
            String power = size % WHOLE == 0 ? String.valueOf(size / WHOLE) : "^" + (float) size / WHOLE;
            String term = size == WHOLE ? names[i] : names[i] + power;
            if (powers[i] > 0) {
                above.add(term);
            } else if (powers[i] < 0) {
                below.append('/').append(term);
            }
        }
        return (above.isEmpty() && !below.isEmpty() ? "1" : String.join("*", above)) + below;
    }

    private static int scaled(int power, double exponent) {
        return (int) Math.round(power * exponent);
    }

    /** Written out, as the one that a record is given is slow to start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && force == that.force
                && length == that.length
                && time == that.time
                && temperature == that.temperature;
    }

    @Override
    public int hashCode() {
        return ((force * 31 + length) * 31 + time) * 31 + temperature;
    }
}
