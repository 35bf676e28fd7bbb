package org.clausecheck.app.spreadsheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;

/** A number as its cell means it: unrounded, and with what its format shows beside it, such as a unit. */
final class NumberFormats extends DataFormatter {
    static final String DATE = Grid.UNUSABLE + "date";

    private static final MathContext EXCEL_DIGITS = new MathContext(15);
    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|[_*].|\\[[^\\]]*]");

    /** What a format puts before and after the digits, of which only a fraction's 1/, a multiplier and a unit change the meaning. */
    private record Dress(boolean isDate, int power, String before, String after) {}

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
                                .scaleByPowerOfTen(dress.power())
                                .stripTrailingZeros()
                                .toPlainString()
                        + dress.after();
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
        Optional<HeaderUnit> unit = HeaderUnit.parse(SheetTable.bare(after));
        // Commas after the digits show thousands, and a point that is mere text moves the digits: 0\.0,"万" shows 52000
        // as 5.2万.
        int shift = -3 * codes.replaceFirst("^.*[0#?](,*).*$|.*", "$1").length()
                - (codes.contains(".")
                        ? 0
                        : shown.replaceFirst("^.*[0#?]\\.([0#?]+).*$|.*", "$1").length());
        return new Dress(
                isDate && !codes.replace("ss.0", "").matches(".*[0#?].*|General"),
                codes.contains("%")
                        ? 2
                        : unit.map(stated -> stated.power() + shift).orElse(0),
                shown.startsWith("1/") ? "1/" : "",
                codes.contains("%")
                        ? " %"
                        : unit.map(stated -> (" " + stated.unit().symbol()).stripTrailing())
                                .orElse(""));
    }
}
