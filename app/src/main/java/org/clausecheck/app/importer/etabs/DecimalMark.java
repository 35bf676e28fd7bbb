package org.clausecheck.app.importer.etabs;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.io.Problems;

/** How a table writes decimals. ETABS follows the regional settings of the computer that exports it. */
enum DecimalMark {
    /** One number with a point settles it, and so this comes first. */
    POINT,
    COMMA,
    /** No number shows it: each is whole, or has a comma that could as well separate thousands. */
    UNKNOWN;

    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d+)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final double LARGEST = 1e15;

    static DecimalMark of(Stream<String> numbers) {
        return numbers.map(DecimalMark::shownBy)
                .reduce(UNKNOWN, (one, other) -> one.compareTo(other) <= 0 ? one : other);
    }

    private static DecimalMark shownBy(String number) {
        if (number.contains(".")) {
            return POINT;
        }
        return WITH_COMMA.matcher(number).matches() && !GROUPED.matcher(number).matches() ? COMMA : UNKNOWN;
    }

    double number(String text, Place place) {
        boolean hasComma = WITH_COMMA.matcher(text).matches();
        if (hasComma && this != COMMA) {
            throw doubtfulComma(text, place);
        }
        return Quantity.parse(hasComma ? text.replace(',', '.') : text)
                .filter(quantity ->
                        quantity.unit() == null && Math.abs(quantity.number().doubleValue()) < LARGEST)
                .orElseThrow(
                        () -> Problems.refusal(
                                "layout",
                                place,
                                "此处应是数，不带单位和千位分隔符。请改正该格，或在 Excel 中把该列设为“常规”格式后保存为 .xlsx 再导入。",
                                "A number is expected here, with no unit and no thousands separator. Mend the cell, or give its column the format General in Excel and import it as .xlsx."))
                .number()
                .doubleValue();
    }

    private RefusedException doubtfulComma(String text, Place place) {
        return this == POINT
                ? Problems.refusal(
                        "layout",
                        place,
                        "“%s”含逗号，而本表另有数含“.”，无法判断哪个是小数点。请在全表中只用一种小数点并去掉千位分隔符，或把该表从 ETABS 导出到 Excel，保存为 .xlsx 后导入。",
                        "'%s' has a comma and other numbers of this table have a point, so either may mark decimals. Use one mark throughout with no thousands separator, or export the table from ETABS to Excel and import it as .xlsx.",
                        text)
                : Problems.refusal(
                        "layout",
                        place,
                        "“%s”中的逗号可能是小数点，也可能是千位分隔符，本表其他的数也无法说明。是小数点请改为“.”，是千位分隔符请删去；或把该表从 ETABS 导出到 Excel，保存为 .xlsx 后导入。",
                        "The comma of '%s' may mark decimals or thousands, and no other number of this table says which. Make decimal commas points and remove the others, or export the table from ETABS to Excel and import it as .xlsx.",
                        text);
    }
}
