package org.clausecheck.engine.syntax;

import java.util.Arrays;

/** An operator between two values, with how tightly it binds. */
public enum Operator {
    OR("or", 1),
    AND("and", 2),
    AT_MOST("<=", 4),
    BELOW("<", 4),
    AT_LEAST(">=", 4),
    ABOVE(">", 4),
    EQUAL("==", 4),
    UNEQUAL("!=", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    TIMES("*", 6),
    OVER("/", 6),
    POWER("^", 8);

    /** Values closer than this, relative to the larger, count as equal. */
    public static final double TOLERANCE = 1e-9;

    private final String sign;
    private final int precedence;

    Operator(String sign, int precedence) {
        this.sign = sign;
        this.precedence = precedence;
    }

    public static Operator of(String sign) {
        return Arrays.stream(values())
                .filter(operator -> operator.sign.equals(sign))
                .findFirst()
                .orElseThrow();
    }

    public static boolean same(double left, double right) {
        double apart = Math.abs(left - right);
        return apart <= TOLERANCE * Math.abs(left) || apart <= TOLERANCE * Math.abs(right);
    }

    public String sign() {
        return sign;
    }

    public int precedence() {
        return precedence;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    public boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }

    /** Compares within the tolerance; a strict inequality stays strict. */
    public boolean holds(double left, double right) {
        return switch (this) {
            case AT_MOST -> left <= right || same(left, right);
            case BELOW -> left < right && !same(left, right);
            case AT_LEAST -> left >= right || same(left, right);
            case ABOVE -> left > right && !same(left, right);
            case EQUAL -> same(left, right);
            case UNEQUAL -> !same(left, right);
            default -> throw new IllegalStateException(sign + " is no comparison");
        };
    }

    /** The comparison that holds exactly when this one does not. */
    public Operator negated() {
        return switch (this) {
            case AT_MOST -> ABOVE;
            case BELOW -> AT_LEAST;
            case AT_LEAST -> BELOW;
            case ABOVE -> AT_MOST;
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            default -> throw new IllegalStateException(sign + " is no comparison");
        };
    }
}
