package org.clausecheck.engine.internal.intake;

import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.domain.unit.Quantity;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.Constraint;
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
            case BOOLEAN -> yesOrNo(type, field, text, tree.place(), path);
            case CHOICE -> choice(type, field, text, tree.place(), path);
            default -> number(type, field, text, tree.place(), path);
        };
    }

    /** False after a fault. Items are counted as they are written, so that a fault in one is no fault in their number. */
    boolean acceptsCount(FactType type, Field field, Tree list, String path) {
        if (list instanceof Tree.Sequence sequence) {
            return acceptsCount(type, field, sequence.items().size(), list.place(), path);
        }
        // One word stands for a list of it; anything else has a fault of its shape.
        return !(list instanceof Tree.Scalar)
                || field.kind() == Field.Kind.PART
                || acceptsCount(type, field, 1, list.place(), path);
    }

    boolean acceptsCount(FactType type, Field field, int count, Place place, String path) {
        boolean accepted = constraints.acceptsCount(type, field, count);
        if (!accepted) {
            new Violations(faults, field, place, path).ofCount(count);
        }
        return accepted;
    }

    private double yesOrNo(FactType type, Field field, String text, Place place, String path) {
        Optional<Boolean> answer = YesOrNo.of(text);
        if (answer.isPresent()) {
            return !accepts(type, field, answer.get(), text, place, path) ? Double.NaN : answer.get() ? 1 : 0;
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
                    Violations.exampleOf(field));
        } else if (!quantity.fits(unit) || (quantity.unit() == null && field.has(Field.Trait.UNIT_REQUIRED))) {
            faults.add(
                    "unit",
                    place,
                    path,
                    "“%s”缺少单位或单位不适用于%s。请写成 %s 的形式。",
                    "'%s' lacks a unit that fits %s. Write it like %s.",
                    text,
                    field.name(),
                    Violations.exampleOf(field));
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
            } else if (accepts(
                    type,
                    field,
                    field.kind() == Field.Kind.INTEGER ? (Object) (int) declared : (Object) declared,
                    text,
                    place,
                    path)) {
                return quantity.toBase(unit);
            }
        }
        return Double.NaN;
    }

    private boolean accepts(FactType type, Field field, Object value, String text, Place place, String path) {
        Optional<Constraint> broken = constraints.brokenByValue(type, field, value);
        if (broken.isPresent()) {
            new Violations(faults, field, place, path).ofValue(broken.get(), text);
        }
        return broken.isEmpty();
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
