package org.clausecheck.app.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.clausecheck.domain.internal.unit.Unit;

/** A number as its cell means it: unrounded, and with what its format shows beside it, such as a unit. */
final class NumberFormats extends DataFormatter {
    static final String DATE = Grid.UNUSABLE + "date";

    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^\\]]*]");

    /** What a format puts before and after the digits, of which only a fraction's 1/ and a unit change the meaning. */
    private record Dress(boolean isDate, boolean isPercent, String before, String after) {}

    private final Map<String, Dress> dresses = new HashMap<>();

    /** The built-in dates and times of Chinese Excel, which a file names by number alone. */
    static boolean isChineseDate(int format) {
        return (format >= 27 && format <= 36) || (format >= 50 && format <= 58);
    }

    @Override
    public String formatRawCellContents(double value, int formatIndex, String format) {
        Dress dress = dresses.computeIfAbsent(format, fresh -> dressOf(formatIndex, fresh));
        return dress.isDate()
                ? DATE
                : dress.before()
                        + BigDecimal.valueOf(value)
                                .round(EXCEL_DIGITS)
                                .movePointRight(dress.isPercent() ? 2 : 0)
                                .stripTrailingZeros()
                                .toPlainString()
                        + (dress.isPercent() ? " %" : dress.after());
    }

    private static Dress dressOf(int index, String format) {
        String positive = format.split(";", -1)[0];
        String codes = LITERAL.matcher(positive).replaceAll("");
        String shown = LITERAL.matcher(positive.replace("General", "0"))
                .replaceAll(literal -> Matcher.quoteReplacement(
                        Objects.toString(literal.group(1), "") + Objects.toString(literal.group(2), "")));
        String after = shown.replaceFirst("^.*?[0#?][0#?.,]*", "").strip();
        boolean isDate = DateUtil.isADateFormat(index, format)
                || codes.replace("General", "").matches("(?i).*(y|d|h|m+[-/年月:]|a{3}).*");
        return new Dress(
                isDate && !codes.replace("ss.0", "").matches(".*[0#?].*|General"),
                codes.contains("%"),
                shown.startsWith("1/") ? "1/" : "",
                !after.isEmpty() && Unit.parse(after).isPresent() ? " " + after : "");
    }
}
