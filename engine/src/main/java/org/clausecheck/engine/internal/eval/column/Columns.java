package org.clausecheck.engine.internal.eval.column;

import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.syntax.Operator;

/**
 * Arithmetic on the first {@code size} values of columns. Each operator has loops of its own, with nothing in them
 * but the operation, which the JIT turns into vector instructions.
 */
public final class Columns {
    private Columns() {}

    public static double apply(Operator operator, double a, double b) {
        return switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            // StrictMath gives the same digits on every machine.
            default -> b == 2 ? a * a : StrictMath.pow(a, b);
        };
    }

    public static double[] apply(Operator operator, double[] a, double[] b, Rows rows) {
        if (a.length == 1 && b.length == 1) {
            return new double[] {apply(operator, a[0], b[0])};
        }
        double[] result = rows.fresh();
        if (b.length == 1) {
            withValue(operator, a, b[0], result, rows.size());
        } else if (a.length == 1 && (operator == Operator.PLUS || operator == Operator.TIMES)) {
            withValue(operator, b, a[0], result, rows.size());
        } else {
            withColumn(operator, rows.spread(a), b, result, rows.size());
        }
        return result;
    }

    private static void withValue(Operator operator, double[] a, double b, double[] result, int size) {
        switch (operator) {
            case PLUS, MINUS -> {
                double term = operator == Operator.PLUS ? b : -b;
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] + term;
                }
            }
            case TIMES -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] * b;
                }
            }
            case OVER -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] / b;
                }
            }
            default -> {
                for (int i = 0; i < size; i++) {
                    result[i] = apply(operator, a[i], b);
                }
            }
        }
    }

    private static void withColumn(Operator operator, double[] a, double[] b, double[] result, int size) {
        switch (operator) {
            case PLUS -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] + b[i];
                }
            }
            case MINUS -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] - b[i];
                }
            }
            case TIMES -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] * b[i];
                }
            }
            case OVER -> {
                for (int i = 0; i < size; i++) {
                    result[i] = a[i] / b[i];
                }
            }
            default -> {
                for (int i = 0; i < size; i++) {
                    result[i] = apply(operator, a[i], b[i]);
                }
            }
        }
    }

    /** As {@link Operator#holds}, which is asked only where a value lies near the limit. */
    public static double[] compare(Operator operator, double[] a, double limit, Rows rows) {
        double margin = 4 * Operator.TOLERANCE * Math.abs(limit);
        double low = limit - margin;
        double high = limit + margin;
        double below = Node.truth(operator.holds(0, 1));
        double above = Node.truth(operator.holds(1, 0));
        double at = Node.truth(operator.holds(1, 1));
        double[] holds = rows.fresh();
        for (int i = rows.size() - 1; i >= 0; i--) {
            double value = a[i];
            holds[i] = value < low
                    ? below
                    : value > high ? above : value == limit ? at : Node.truth(operator.holds(value, limit));
        }
        return holds;
    }

    /** Whether every value lies between two others. NaN lies nowhere. */
    public static boolean within(double[] column, double low, double high, int size) {
        for (int i = Math.min(column.length, size) - 1; i >= 0; i--) {
            if (!(column[i] >= low && column[i] <= high)) {
                return false;
            }
        }
        return true;
    }
}
