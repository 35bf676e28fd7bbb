package org.clausecheck.engine.internal.eval;

import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.internal.formula.Keys;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** How {@link Node#show} renders a formula: in symbols, telling what it reads, or with the numbers put in. */
public interface Display {
    /** The significant digits of the numbers put in; 0 to keep the symbols. */
    int digits();

    default void reads(Scope scope, Symbol symbol) {}

    /** A piecewise formula took a branch because {@code test} held, or did not. */
    default void because(Node test, Scope scope, boolean held) {}

    /** The branch that was taken has a formula number of its own. */
    default void numbered(String source) {}

    default boolean inSymbols() {
        return digits() == 0;
    }

    /** A value as a formula would write it. */
    static Expr literal(double value, Type type, int digits) {
        Place place = Place.NOWHERE;
        if (Double.isNaN(value)) {
            return new Expr.Name(null, "?", place);
        } else if (type instanceof Type.Option) {
            return new Expr.Quoted(Keys.of(value), place);
        } else if (type == Type.Plain.BOOLEAN) {
            return new Expr.Name(null, String.valueOf(value != 0), place);
        }
        Unit unit = type.unit();
        if (unit.equals(Unit.ONE_IN) && value > 0 && value < 1) {
            return new Expr.Binary(
                    Operator.OVER,
                    literal(1, Type.Amount.PURE, digits),
                    literal(1 / value, Type.Amount.PURE, digits),
                    place);
        }
        Expr size = new Expr.Num(
                Digits.of(unit.fromBase(Math.abs(value)), digits),
                unit.equals(Unit.ONE_IN) ? "" : unit.symbol(),
                place);
        return value < 0 ? new Expr.Negative(size, place) : size;
    }
}
