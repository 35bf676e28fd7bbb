package org.clausecheck.engine.internal.eval;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A typed formula. The same node computes a value and shows its working, so the two cannot disagree.
 *
 * <p>Where there is no value, {@link #value} gives NaN and {@link #target} null, and the reason is left in the
 * context's notes. Arithmetic evaluates all its operands, so that every missing input is named at once.
 */
public abstract class Node {
    protected static final List<Note> NO_VALUE = List.of(
            Note.of(
                    Note.Kind.OUTSIDE,
                    new Text(
                            "公式在这些数值下没有结果（除以零、分母不为正或负数开方）",
                            "the formula has no value here (a division by zero, a denominator that is not positive, or the root of a negative number)")));

    private final Type type;
    private final Expr written;

    protected Node(Type type, Expr written) {
        this.type = type;
        this.written = written;
    }

    public final Type type() {
        return type;
    }

    public final Expr written() {
        return written;
    }

    public final Place place() {
        return written.place();
    }

    /** For a scalar type. */
    public double value(Scope scope) {
        throw new IllegalStateException(type + " is not a scalar");
    }

    /** For a reference or a list. A guard, which fits any type, has none. */
    public @Nullable Object target(Scope scope) {
        value(scope);
        return null;
    }

    /** As {@link #value}, leaving in the context the comparison that settles it. */
    public double judge(Scope scope) {
        double value = value(scope);
        scope.context().deciding().clear();
        return value;
    }

    /** The formula with only the branches that are taken. */
    public Expr show(Scope scope, Display display) {
        return display.inSymbols() || !type.isScalar()
                ? written
                : Display.literal(value(scope), type, display.digits());
    }

    /** Whether it is a difference, or a multiple of one, that nothing keeps above zero. */
    public boolean isUnguardedDifference() {
        return false;
    }

    /** Turns an infinite or undefined result of defined operands into a doubt. */
    protected static double finite(double result, Scope scope) {
        if (Double.isFinite(result)) {
            return result;
        }
        scope.context().note(NO_VALUE);
        return Double.NaN;
    }

    public static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
