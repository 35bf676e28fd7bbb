package org.clausecheck.engine.internal.intake;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.internal.schema.Vocabulary;
import org.clausecheck.io.YesOrNo;
import org.jspecify.annotations.Nullable;

/** Reads one number, choice, or yes or no, as its field declares it. */
record Values(Schema schema, Vocabulary vocabulary, Constraints constraints, Faults faults) {
    /** What an entry gives for a field; null if that is nothing, or a dash or a word that stands for nothing. */
    @Nullable
    Tree given(Field field, Tree.Mapping entry) {
        Tree value = entry.get(field.key());
        return value instanceof Tree.Scalar scalar && schema.standsForNothing(field, scalar.text()) ? null : value;
    }

    /** As a {@link Subject} keeps it; NaN after a fault. */
    double read(FactType type, Field field, Tree tree, String path) {
        Optional<Tree.Scalar> scalar = faults.scalar(tree, path);
        if (scalar.isEmpty()) {
            return Double.NaN;
        }
        String text = scalar.get().text();
        return switch (field.kind()) {
            case BOOLEAN -> yesOrNo(text, tree.place(), path);
            case CHOICE -> choice(type, field, text, tree.place(), path);
            default -> number(type, field, text, tree.place(), path);
        };
    }

    private double yesOrNo(String text, Place place, String path) {
        Optional<Boolean> answer = YesOrNo.of(text);
        if (answer.isPresent()) {
            return answer.get() ? 1 : 0;
        }
        faults.add(
                "value",
                place,
                path,
                "“%s”不是“是”或“否”。请写“是”或“否”（true 或 false）。",
                "'%s' is neither yes nor no. Write true or false.",
                text);
        return Double.NaN;
    }

    private double choice(FactType type, Field field, String text, Place place, String path) {
        Choice choice = schema.choiceOf(field);
        Optional<String> key = keyOf(type, field, text);
        if (key.isEmpty()) {
            faults.add(
                    "value",
                    place,
                    path,
                    "没有“%s”这个选项。可用：%s。",
                    "There is no option '%s'. Use one of: %s.",
                    text,
                    new Text(
                            choice.options().stream()
                                    .map(option -> option.label().zh().equals(option.key())
                                            ? option.key()
                                            : option.label().zh() + "（" + option.key() + "）")
                                    .collect(Collectors.joining("、")),
                            String.join(", ", choice.keys())));
        }
        return key.isEmpty() ? Double.NaN : Keys.code(key.get());
    }

    private double number(FactType type, Field field, String text, Place place, String path) {
        Unit unit = field.unit();

        boolean isDiameter = Quantity.DIAMETER_SIGNS.indexOf(text.charAt(0)) >= 0
                && unit.dimension().equals(Unit.parse("mm").orElseThrow().dimension());
        Quantity quantity =
                Quantity.parse(isDiameter ? text.substring(1) : text).orElse(null);
        if (quantity == null && text.matches(".*\\d[,，]\\d.*")) {
            faults.add(
                    "ambiguous",
                    place,
                    path,
                    "“%s”中的逗号可能是千位分隔符，也可能是小数点。请去掉千位分隔符，小数点用“.”。",
                    "The comma in '%s' may separate thousands or decimals. Leave out thousands separators, and use a point.",
                    text);
        } else if (quantity == null && Quantity.looksLikeDate(text)) {
            faults.add(
                    "excel-date",
                    place,
                    path,
                    "“%s”是日期，多半是 Excel 改写了 1/70 这样的分数。请把单元格设为文本后重新输入。",
                    "'%s' is a date, most likely one that Excel made of a fraction such as 1/70. Format the cell as text and type it again.",
                    text);
        } else if (quantity == null) {
            faults.add(
                    "value",
                    place,
                    path,
                    "“%s”不是数，或单位无法识别。请写成 %s 的形式。",
                    "'%s' is no number, or its unit is unknown. Write it like %s.",
                    text,
                    exampleOf(field));
        } else if (!quantity.fits(unit) || (quantity.unit() == null && field.has(Field.Trait.UNIT_REQUIRED))) {
            faults.add(
                    "unit",
                    place,
                    path,
                    "“%s”缺少单位或单位不适用于%s。请写成 %s 的形式。",
                    "'%s' lacks a unit that fits %s. Write it like %s.",
                    text,
                    field.name(),
                    exampleOf(field));
        } else {
            Unit typed = Objects.requireNonNullElse(quantity.unit(), unit);
            double declared = typed.factor().compareTo(unit.factor()) == 0
                    ? quantity.number().doubleValue()
                    : quantity.number()
                            .multiply(typed.factor())
                            .divide(unit.factor(), MathContext.DECIMAL128)
                            .doubleValue();
            if (field.kind() == Field.Kind.INTEGER && declared != (int) declared) {
                faults.add("value", place, path, "“%s”应是整数。", "'%s' must be a whole number.", text);
            } else if (constraints.isPlausible(type, field, declared)) {
                return quantity.toBase(unit);
            } else {
                faults.add(
                        "implausible",
                        place,
                        path,
                        "%s为“%s”不合理，应在 %s 至 %s 之间。请核对数值和单位；不带单位的数按“%s”计。",
                        "%s of '%s' is implausible; it should lie from %s to %s. Check the number and its unit; a bare number is read as '%s'.",
                        field.name(),
                        text,
                        bound(field.min(), unit),
                        bound(field.max(), unit),
                        exampleOf(field));
            }
        }
        return Double.NaN;
    }

    private static String exampleOf(Field field) {
        double least = field.min().isEmpty() ? 0 : Double.parseDouble(field.min());
        double most = field.max().isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(field.max());
        String number = Stream.of("2", "20", "200", "2000", "0.2", "0.02")
                .filter(round -> Double.parseDouble(round) >= least && Double.parseDouble(round) <= most)
                .findFirst()
                .orElse(field.min().isEmpty() ? field.max() : field.min());
        return field.unit().equals(Unit.ONE_IN)
                ? "1/550"
                : (number + " " + field.unit().symbol()).strip();
    }

    private static String bound(String limit, Unit unit) {
        return limit.isEmpty() ? "∞" : Digits.of(unit.toBase(new BigDecimal(limit)), unit, Digits.USUAL);
    }

    /** The option that a text names, if only other packs of the design have it. */
    Optional<Choice.Option> foreignOption(FactType type, Field field, Tree value) {
        return field.kind() == Field.Kind.CHOICE
                        && value instanceof Tree.Scalar word
                        && keyOf(type, field, word.text()).isEmpty()
                ? vocabulary.optionOf(type, field, word.text())
                : Optional.empty();
    }

    private Optional<String> keyOf(FactType type, Field field, String text) {
        Choice choice = schema.choiceOf(field);
        // A program may write the grade 2 as 2.0.
        return choice.recognise(text)
                .or(() -> choice.recognise(text.replaceFirst("(?<=\\d)\\.0+$", "")))
                .or(() -> vocabulary
                        .optionOf(type, field, text)
                        .flatMap(option -> choice.recognise(option.key())
                                .or(() -> option.aliases().stream()
                                        .filter(choice.keys()::contains)
                                        .findFirst())));
    }
}
