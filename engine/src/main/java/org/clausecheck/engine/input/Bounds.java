package org.clausecheck.engine.input;

import java.math.BigDecimal;
import java.util.List;
import org.clausecheck.domain.unit.Unit;

/**
 * The range that the constraints on a number leave it. It describes them, for messages, forms and the like; a design is
 * judged by Bean Validation.
 *
 * @param min in the input's unit, or empty; so is {@code max}
 */
public record Bounds(String min, boolean withMin, String max, boolean withMax) {
    private static final Bounds NONE = new Bounds("", true, "", true);

    static Bounds of(List<Constraint> constraints) {
        Bounds bounds = NONE;
        for (Constraint constraint : constraints) {
            String limit = constraint.arguments().getOrDefault("value", "0");
            boolean inclusive = !"false".equals(constraint.arguments().get("inclusive"));
            bounds = switch (constraint.kind()) {
                case DECIMAL_MIN, MIN, POSITIVE_OR_ZERO -> bounds.from(limit, inclusive);
                case DECIMAL_MAX, MAX, NEGATIVE_OR_ZERO -> bounds.upTo(limit, inclusive);
                case POSITIVE -> bounds.from(limit, false);
                case NEGATIVE -> bounds.upTo(limit, false);
                default -> bounds;
            };
        }
        return bounds;
    }

    /** The least number in the range, in base units. */
    public double least(Unit unit) {
        double limit = min.isEmpty() ? -Double.MAX_VALUE : unit.toBase(new BigDecimal(min));
        return withMin ? limit : Math.nextUp(limit);
    }

    /** The greatest number in the range, in base units. */
    public double greatest(Unit unit) {
        double limit = max.isEmpty() ? Double.MAX_VALUE : unit.toBase(new BigDecimal(max));
        return withMax ? limit : Math.nextDown(limit);
    }

    /** Such as {@code 50 .. 2000}, or {@code 0 <.. 100} where 0 itself is left out. */
    @Override
    public String toString() {
        return min + (withMin ? " ." : " <.") + (withMax ? ". " : ".< ") + max;
    }

    private Bounds from(String limit, boolean inclusive) {
        int order = min.isEmpty() ? 1 : new BigDecimal(limit).compareTo(new BigDecimal(min));
        return order > 0 || (order == 0 && !inclusive) ? new Bounds(limit, inclusive, max, withMax) : this;
    }

    private Bounds upTo(String limit, boolean inclusive) {
        int order = max.isEmpty() ? -1 : new BigDecimal(limit).compareTo(new BigDecimal(max));
        return order < 0 || (order == 0 && !inclusive) ? new Bounds(min, withMin, limit, inclusive) : this;
    }
}
