package org.clausecheck.app.spreadsheet;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Field;

/**
 * The unit that a header gives its column, perhaps with a multiplier: {@code t}, {@code 10kN}, {@code ×10³kN}, {@code 万kN}.
 *
 * @param power of ten
 */
record HeaderUnit(Unit unit, int power) {
    static final HeaderUnit NONE = new HeaderUnit(Unit.ONE, 0);

    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern RAISED = Pattern.compile("10(⁻?)([" + SUPERSCRIPTS + "])");
    private static final Pattern WRITTEN = Pattern.compile(
            "(?:单位|units?)?\\s*:?\\s*(?:[×xX*]?\\s*(?:(?:10\\^|1[eE]\\+?)(-?\\d)|1(0{1,6})(?![\\d^])|(万|百万|千(?![牛帕])))\\s*[·*×]?\\s*)?(.*)");

    /** Under 1/n. One below 100 may as well be a displacement in mm. */
    private static final Pattern DENOMINATOR = Pattern.compile("[1-9]\\d{2,5}(\\.\\d+)?");

    private static final Map<String, Integer> WORDS = Map.of("千", 3, "万", 4, "百万", 6);

    /** Full-width forms made plain. Done the usual way, that would turn 10³ into 103. */
    static String plain(String text) {
        return Normalizer.normalize(
                RAISED.matcher(text)
                        .replaceAll(raised ->
                                "10^" + (raised.group(1).isEmpty() ? "" : "-") + SUPERSCRIPTS.indexOf(raised.group(2))),
                Normalizer.Form.NFKC);
    }

    /** Empty if the text is no unit. */
    static Optional<HeaderUnit> parse(String text) {
        Matcher written = WRITTEN.matcher(plain(text).strip());
        if (!written.matches()) {
            return Optional.empty();
        } else if (written.group(4).equals("‰")) {
            return Optional.of(new HeaderUnit(Unit.ONE, -3));
        }
        int power = written.group(1) != null
                ? Integer.parseInt(written.group(1))
                : written.group(2) != null
                        ? written.group(2).length()
                        : WORDS.getOrDefault(String.valueOf(written.group(3)), 0);
        return Unit.parse(written.group(4))
                .map(unit -> new HeaderUnit(unit, power))
                .filter(unit -> !unit.equals(NONE));
    }

    /** A column of details that types declare differently has no field, and takes any unit. */
    boolean fits(Heading heading) {
        Field field = heading.field();
        return equals(NONE)
                || (field == null
                        ? !heading.isCommon()
                        : field.isNumeric()
                                && unit.dimension().equals(field.unit().dimension()));
    }

    boolean isSameAs(HeaderUnit other) {
        return unit.dimension().equals(other.unit.dimension()) && size().compareTo(other.size()) == 0;
    }

    /** In base units. */
    BigDecimal size() {
        return unit.factor().scaleByPowerOfTen(power);
    }

    /** A bare number of its column as a design file would hold it. Anything else stays as it is. */
    String applyTo(String text, Heading heading) {
        Field field = heading.field();
        boolean isDeclared =
                field != null && power == 0 && unit.equals(field.unit()) && !field.has(Field.Trait.UNIT_REQUIRED);
        if (unit.equals(Unit.ONE_IN) && DENOMINATOR.matcher(text).matches()) {
            return "1/" + text;
        } else if (equals(NONE)
                || isDeclared
                || unit.equals(Unit.ONE_IN)
                || (unit.dimension().isNone() && text.contains("/"))) {
            return text;
        }
        String number = text.replaceFirst("^[" + Quantity.DIAMETER_SIGNS + "]", "");
        return Quantity.parse(number)
                .filter(quantity -> quantity.unit() == null)
                .map(quantity -> ((power == 0
                                        ? text
                                        : quantity.number()
                                                .scaleByPowerOfTen(power)
                                                .toPlainString()) + " " + unit.symbol())
                        .strip())
                .orElse(text);
    }

    @Override
    public String toString() {
        return (power == 0 ? "" : "10^" + power + " ") + unit.symbol();
    }
}
