package org.clausecheck.domain.unit;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure.
 *
 * @param factor its size in the base units N, mm, s, degC and rad
 */
public record Unit(String symbol, Dimension dimension, BigDecimal factor) {
    public static final Unit ONE = new Unit("", Dimension.NONE, BigDecimal.ONE);

    /** A pure number that engineers write as a fraction, such as a drift of 1/400. */
    public static final Unit ONE_IN = new Unit("1/n", Dimension.NONE, BigDecimal.ONE);

    private static final Pattern TERM = Pattern.compile("([*/]?)([^*/^0-9]+)\\^?([1-9]?)");
    private static final Map<String, Unit> NAMED = new HashMap<>();
    private static final Map<Dimension, Unit> USUAL = new ConcurrentHashMap<>();

    /** A tower repeats a handful of units a million times. Bounded, as the spellings come from users. */
    private static final Map<String, Optional<Unit>> SEEN = new ConcurrentHashMap<>();

    private static final int MOST_SEEN = 1000;

    static {
        name(Dimension.of(0, 1, 0, 0), "um=0.001 μm=0.001 mm=1 cm=10 m=1000 km=1e6 毫米=1 厘米=10 米=1000");
        name(Dimension.of(1, 0, 0, 0), "n=1 kn=1000 mn=1e6 牛=1 千牛=1000 兆牛=1e6");
        // On a sheet of forces a t is a tonne-force. The mass is written tonne.
        name(Dimension.of(1, 0, 0, 0), "kgf=9.80665 t=9806.65 tf=9806.65 tonf=9806.65 吨=9806.65 吨力=9806.65");
        name(Dimension.of(1, 1, 0, 0), "nmm=1 nm=1000 knm=1e6 千牛米=1e6 tm=9806650 tfm=9806650 吨米=9806650");
        name(Dimension.of(1, -2, 0, 0), "pa=1e-6 kpa=0.001 mpa=1 gpa=1000 千帕=0.001 兆帕=1");
        name(
                Dimension.of(0, 0, 1, 0),
                "s=1 min=60 h=3600 day=86400 year=31557600 秒=1 分钟=60 小时=3600 天=86400 年=31557600");
        name(Dimension.of(0, 0, -1, 0), "hz=1");
        name(Dimension.of(1, -1, 2, 0), "g=1e-6 kg=0.001 tonne=1");
        name(Dimension.of(0, 0, 0, 1), "degc=1 °c=1");
        name(Dimension.of(1, 1, -1, 0), "w=1000");
        name(Dimension.NONE, "%=0.01 rad=1 deg=0.017453292519943295 °=0.017453292519943295");
        for (String usual : List.of("kN", "kN*m", "MPa", "kN/m", "kN*m2", "kN/m3", "m/s2", "Hz")) {
            parse(usual).ifPresent(unit -> USUAL.put(unit.dimension, unit));
        }
    }

    /** Reads a unit however it is typed: {@code kN*m}, {@code KN.m}, {@code kNm}, {@code N/mm²}. */
    public static Optional<Unit> parse(String text) {
        Optional<Unit> seen = SEEN.get(text);
        if (seen != null) {
            return seen;
        }
        Optional<Unit> unit = text.length() > 40 ? Optional.empty() : read(text.strip());
        if (unit.isPresent() && SEEN.size() < MOST_SEEN) {
            SEEN.put(text, unit);
        }
        return unit;
    }

    private static Optional<Unit> read(String written) {
        if (written.isEmpty() || written.equals(ONE_IN.symbol)) {
            return Optional.of(written.isEmpty() ? ONE : ONE_IN);
        }
        String plain = Normalizer.normalize(written, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s*/\\s*", "/")
                .replaceAll("[\\s*·⋅•∙・×.-]+", "*")
                .replaceFirst("^1/", "/");
        Dimension dimension = Dimension.NONE;
        BigDecimal factor = BigDecimal.ONE;
        Matcher term = TERM.matcher(plain);
        for (int at = 0; at < plain.length(); at = term.end()) {
            Unit named = term.region(at, plain.length()).lookingAt() ? NAMED.get(term.group(2)) : null;
            if (named == null) {
                return Optional.empty();
            }
            int power = (term.group(3).isEmpty() ? 1 : Integer.parseInt(term.group(3)))
                    * (term.group(1).equals("/") ? -1 : 1);
            // kNm2 means kN*m2, not the square of kNm.
            Unit last = Math.abs(power) > 1 && term.group(2).matches("k?nmm?") ? lengthOf(term.group(2)) : named;
            int sign = Integer.signum(power);
            dimension = dimension.times(named.dimension.power(sign)).times(last.dimension.power(power - sign));
            factor = factor.multiply(named.factor.pow(sign, MathContext.DECIMAL128))
                    .multiply(last.factor.pow(power - sign, MathContext.DECIMAL128));
        }
        return Optional.of(new Unit(written, dimension, factor));
    }

    /** The unit in which engineers usually state a quantity of this dimension. */
    public static Unit usualFor(Dimension dimension) {
        return USUAL.computeIfAbsent(dimension, odd -> new Unit(odd.toString(), odd, BigDecimal.ONE));
    }

    /** Converts in decimal, so that 24 m and 24000 mm are the same double. */
    public double toBase(BigDecimal number) {
        return number.multiply(factor).doubleValue();
    }

    public double fromBase(double value) {
        return value / factor.doubleValue();
    }

    private static Unit lengthOf(String moment) {
        return requireNonNull(NAMED.get(moment.endsWith("mm") ? "mm" : "m"));
    }

    private static void name(Dimension dimension, String definitions) {
        for (String definition : definitions.split(" ", -1)) {
            String[] sides = definition.split("=", -1);
            NAMED.put(sides[0], new Unit(sides[0], dimension, new BigDecimal(sides[1])));
        }
    }

    /** Written out, as the one that a record is given is slow to start. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unit that
                && symbol.equals(that.symbol)
                && dimension.equals(that.dimension)
                && factor.compareTo(that.factor) == 0;
    }

    @Override
    public int hashCode() {
        return symbol.hashCode();
    }
}
