package org.clausecheck.engine.internal.eval;

import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.syntax.Operator;
import org.jspecify.annotations.Nullable;

/** The two sides of the comparison that settles a requirement. Mutable, as a sweep makes millions of them. */
public final class Comparison {
    private @Nullable Operator operator;
    private double left;
    private double right;
    private Unit unit = Unit.ONE;

    public void set(Operator operator, double left, double right, Unit unit) {
        this.operator = operator;
        this.left = left;
        this.right = right;
        this.unit = unit;
    }

    public void set(Comparison other) {
        operator = other.operator;
        left = other.left;
        right = other.right;
        unit = other.unit;
    }

    public void clear() {
        operator = null;
    }

    public Comparison copy() {
        Comparison copy = new Comparison();
        copy.set(this);
        return copy;
    }

    public boolean exists() {
        return operator != null;
    }

    public double left() {
        return left;
    }

    public Unit unit() {
        return unit;
    }

    /** Demand over limit; NaN where that has no meaning, as with a limit of zero. */
    public double utilisation() {
        return operator == null ? Double.NaN : utilisation(operator, left, right);
    }

    public static double utilisation(Operator operator, double left, double right) {
        if (operator.isEquality()) {
            return Double.NaN;
        }
        boolean upperLimit = operator == Operator.AT_MOST || operator == Operator.BELOW;
        double smaller = upperLimit ? left : right;
        double larger = upperLimit ? right : left;
        if (smaller < 0) {
            return larger < 0 ? larger / smaller : 0;
        }
        return larger > 0 ? smaller / larger : Double.NaN;
    }

    /** Enough digits to make the printed inequality true. */
    public int digits() {
        return operator == null || Operator.same(left, right) ? Digits.USUAL : Digits.toTellApart(left, right, unit);
    }

    /** Both sides, with the relation that does hold between them. */
    @Override
    public String toString() {
        if (operator == null) {
            return "";
        }
        Operator holding = operator.holds(left, right) ? operator : operator.negated();
        return Digits.of(Operator.same(left, right) ? right : left, unit, digits()) + " " + holding.sign() + " "
                + Digits.of(right, unit, digits());
    }
}
