package org.clausecheck.engine.internal.intake;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Bounds;
import org.clausecheck.engine.input.Constraint;
import org.clausecheck.engine.input.Field;

/** Words what Bean Validation found wrong with an input, with a remedy. */
record Violations(Faults faults, Field field, Place place, String path) {
    /** A value as a design would write it. */
    static String exampleOf(Field field) {
        String middle = field.min().isEmpty() || field.max().isEmpty()
                ? ""
                : new BigDecimal(field.min())
                        .add(new BigDecimal(field.max()))
                        .divide(BigDecimal.valueOf(2))
                        .toPlainString();
        String number = Stream.of("2", "20", "200", "2000", "0.2", "0.02", field.min(), field.max(), middle, "-2")
                .filter(round -> !round.isEmpty() && field.admits(field.unit().toBase(new BigDecimal(round))))
                .findFirst()
                .orElse("2");
        return field.unit().equals(Unit.ONE_IN)
                ? "1/550"
                : (number + " " + field.unit().symbol()).strip();
    }

    /** {@code text} is the value as it was typed. */
    void ofValue(Constraint broken, String text) {
        switch (broken.kind()) {
            case ASSERT_TRUE, ASSERT_FALSE ->
                faults.add(
                        "value",
                        place,
                        path,
                        "%s不能为“%s”：本标准的规则只接受“%s”。请核对该项；若确实如此，这些规则不适用于它。",
                        "%s cannot be '%s': the rules of this standard accept only %s. Check it; if it is right, they do not cover this entry.",
                        field.name(),
                        text,
                        broken.kind() == Constraint.Kind.ASSERT_TRUE ? new Text("是", "true") : new Text("否", "false"));
            case DIGITS ->
                faults.add(
                        "value",
                        place,
                        path,
                        "%s为“%s”，位数过多：%s整数部分至多 %d 位，小数至多 %d 位。请核对数值和单位，或四舍五入。",
                        "%s of '%s' has too many digits: %sit may have %d before the point and %d after it. Check the number and its unit, or round it.",
                        field.name(),
                        text,
                        field.unit().symbol().isEmpty() || field.unit().equals(Unit.ONE_IN)
                                ? Text.EMPTY
                                : Text.of("以 %s 计，", "in %s ", field.unit().symbol()),
                        broken.count("integer", 0),
                        broken.count("fraction", 0));
            default ->
                faults.add(
                        "implausible",
                        place,
                        path,
                        "%s为“%s”不合理，应%s。请核对数值和单位；不带单位的数按“%s”计。",
                        "%s of '%s' is implausible; it should %s. Check the number and its unit; a bare number is read as '%s'.",
                        field.name(),
                        text,
                        range(),
                        exampleOf(field));
        }
    }

    void ofCount(int count) {
        int fewest = field.fewestItems();
        int most = field.mostItems();
        Text wanted = fewest == most
                ? Text.of("恰有 %d 项", "exactly %d", most)
                : count < fewest ? Text.of("至少 %d 项", "at least %d", fewest) : Text.of("至多 %d 项", "at most %d", most);
        faults.add(
                count == 0 ? "required" : "value",
                place,
                path,
                "%s（%s）列有 %d 项，应%s。%s",
                "%2$s (%1$s) lists %3$d, and must list %4$s. %5$s",
                field.name(),
                field.key(),
                count,
                wanted,
                count < fewest
                        ? new Text("请补上所缺的。", "Add those that are missing.")
                        : new Text("请删去多余的。", "Remove those that do not belong."));
    }

    private Text range() {
        Bounds bounds = field.bounds();
        if (!bounds.min().isEmpty() && !bounds.max().isEmpty() && bounds.withMin() && bounds.withMax()) {
            return Text.of("在 %s 至 %s 之间", "lie from %s to %s", shown(bounds.min()), shown(bounds.max()));
        }
        List<Text> limits = new ArrayList<>();
        if (!bounds.min().isEmpty()) {
            limits.add(
                    bounds.withMin()
                            ? Text.of("不小于 %s", "at least %s", shown(bounds.min()))
                            : Text.of("大于 %s", "above %s", shown(bounds.min())));
        }
        if (!bounds.max().isEmpty()) {
            limits.add(
                    bounds.withMax()
                            ? Text.of("不大于 %s", "at most %s", shown(bounds.max()))
                            : Text.of("小于 %s", "below %s", shown(bounds.max())));
        }
        return Text.of("%s", "be %s", Text.join(new Text(" 且", " and "), limits));
    }

    private String shown(String limit) {
        return Digits.of(field.unit().toBase(new BigDecimal(limit)), field.unit(), Digits.USUAL);
    }
}
