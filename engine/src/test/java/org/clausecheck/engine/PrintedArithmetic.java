package org.clausecheck.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.internal.formula.FormulaText;
import org.clausecheck.engine.internal.formula.Formulas;
import org.clausecheck.engine.syntax.Expr;

/** Redoes the numbers that a step prints, as a reviewer with a calculator would, without the engine's evaluator. */
record PrintedArithmetic(Expr expr) {
    /** Half a unit in the sixth digit, to which numbers are put in. */
    private static final double ROUNDING = 5.1e-6;

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.ofEntries(
            Map.entry("sqrt", Math::sqrt),
            Map.entry("abs", Math::abs),
            Map.entry("exp", Math::exp),
            Map.entry("ln", Math::log),
            Map.entry("log10", Math::log10),
            Map.entry("sin", Math::sin),
            Map.entry("cos", Math::cos),
            Map.entry("tan", Math::tan),
            Map.entry("asin", Math::asin),
            Map.entry("acos", Math::acos),
            Map.entry("atan", Math::atan),
            Map.entry("sinh", Math::sinh),
            Map.entry("cosh", Math::cosh),
            Map.entry("tanh", Math::tanh),
            Map.entry("floor", Math::floor),
            Map.entry("ceil", Math::ceil),
            Map.entry("round", value -> Math.floor(value + 0.5)));

    /** The step's value, or the left side of its one comparison; empty for a yes or no. */
    static Optional<PrintedArithmetic> of(Step step) {
        if (Set.of("yes", "no").contains(step.result().en())
                || step.substituted().contains("?")) {
            return Optional.empty();
        }
        Expr expr = Formulas.expression(FormulaText.at(step.substituted(), Place.NOWHERE));
        if (!step.result().en().matches(".* (<=|>=|<|>|==|!=) .*")) {
            return Optional.of(new PrintedArithmetic(expr));
        }
        return expr instanceof Expr.Binary sides && sides.operator().isComparison()
                ? Optional.of(new PrintedArithmetic(sides.left()))
                : Optional.empty();
    }

    /** To within what rounding each printed number can change. */
    boolean gives(double expected) {
        List<Expr> numbers = new ArrayList<>();
        double value = value(expr, null, 0, numbers);
        double slack = numbers.stream()
                .mapToDouble(number -> Math.max(change(number, ROUNDING, value), change(number, -ROUNDING, value)))
                .sum();
        return Math.abs(value - expected) <= slack + 1e-9 * Math.abs(expected);
    }

    private double change(Expr number, double by, double from) {
        double change = Math.abs(value(expr, number, by, new ArrayList<>()) - from);
        return Double.isNaN(change) ? 0 : change;
    }

    private static double value(Expr expr, Expr nudged, double by, List<Expr> seen) {
        if (expr instanceof Expr.Num number) {
            seen.add(expr);
            return Unit.parse(number.unit()).orElseThrow().toBase(new BigDecimal(number.digits()))
                    * (expr == nudged ? 1 + by : 1);
        } else if (expr instanceof Expr.Negative negative) {
            return -value(negative.operand(), nudged, by, seen);
        } else if (expr instanceof Expr.Apply call) {
            java.util.stream.DoubleStream values =
                    call.arguments().stream().mapToDouble(argument -> value(argument, nudged, by, seen));
            return (call.function().equals("max")
                            ? values.max()
                            : call.function().equals("min")
                                    ? values.min()
                                    : values.map(FUNCTIONS.get(call.function())).findFirst())
                    .orElseThrow();
        } else if (expr instanceof Expr.Binary binary) {
            double left = value(binary.left(), nudged, by, seen);
            double right = value(binary.right(), nudged, by, seen);
            return switch (binary.operator()) {
                case PLUS -> left + right;
                case MINUS -> left - right;
                case TIMES -> left * right;
                case OVER -> left / right;
                default -> Math.pow(left, right);
            };
        }
        return expr instanceof Expr.Name name && name.name().equals("pi") ? Math.PI : Double.NaN;
    }
}
