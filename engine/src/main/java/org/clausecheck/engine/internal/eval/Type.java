package org.clausecheck.engine.internal.eval;

import java.util.List;
import java.util.Set;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Dimension;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.input.Choice;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.formula.Keys;
import org.jspecify.annotations.Nullable;

/** What a formula gives. */
public sealed interface Type {

    /** A quantity, with the unit in which it is best shown. */
    record Amount(Unit unit) implements Type {
        public static final Type PURE = new Amount(Unit.ONE);

        public static Amount of(Dimension dimension) {
            return new Amount(Unit.usualFor(dimension));
        }

        public Dimension dimension() {
            return unit.dimension();
        }
    }

    /**
     * One of some keys.
     *
     * @param choice the list that names and orders them, if known
     */
    record Option(Set<String> keys, @Nullable Choice choice) implements Type {}

    /** A subject of one of these types. */
    record Reference(List<FactType> targets) implements Type {}

    /** A list of values or of subjects. */
    record Many(Type element) implements Type {}

    /** The load combinations of a subject. */
    record Combinations(Reference holder) implements Type {}

    /** The types that need no detail. */
    enum Plain implements Type {
        BOOLEAN,
        /** A bare 0, which fits every dimension. */
        ZERO,
        /** A guard's result, or a formula with a fault: fits everything. */
        ANY
    }

    /** Whether its values are doubles, as opposed to subjects or lists. */
    default boolean isScalar() {
        return !(this instanceof Reference || this instanceof Many || this instanceof Combinations);
    }

    default Unit unit() {
        return Unit.ONE;
    }

    /** In the editor's words. */
    default Text describe() {
        if (this instanceof Amount amount) {
            return amount.dimension().isNone()
                    ? new Text("无量纲数", "a pure number")
                    : Text.of("以 %s 计的量", "a quantity in %s", amount.unit().symbol());
        } else if (this instanceof Plain plain) {
            return plain == Plain.BOOLEAN ? new Text("是否", "yes or no") : new Text("数", "a number");
        } else if (this instanceof Reference reference) {
            return Text.of("对象 %s", "a fact %s", reference.targets());
        }
        return this instanceof Option ? new Text("选项", "a choice") : new Text("列表", "a list");
    }

    /** A value in the reader's words. */
    default Text shown(double value, int digits) {
        if (Double.isNaN(value)) {
            return Text.same("?");
        } else if (this instanceof Option option) {
            return option.choice() == null
                    ? Text.same(Keys.of(value))
                    : option.choice().labelOf(Keys.of(value));
        } else if (this == Plain.BOOLEAN) {
            return value != 0 ? new Text("是", "yes") : new Text("否", "no");
        }
        return Text.same(Digits.of(value, unit(), digits));
    }
}
