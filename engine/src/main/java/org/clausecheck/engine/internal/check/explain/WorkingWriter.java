package org.clausecheck.engine.internal.check.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Working;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.domain.unit.Unit;
import org.clausecheck.engine.internal.compile.Condition;
import org.clausecheck.engine.internal.compile.Message;
import org.clausecheck.engine.internal.compile.Requirement;
import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.eval.Comparison;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Supplied;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.Variation;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.jspecify.annotations.Nullable;

/** Writes out how a value was reached: each symbol that was read, after those that it reads in turn. */
public final class WorkingWriter {
    /** Numbers put into a formula have one digit more than its result, so that recomputing gives the result. */
    private static final int GUARD_DIGITS = 1;

    private final Scope root;
    private final Context.@Nullable Combination combination;
    private final Set<String> written = new HashSet<>();
    private final List<Step> inputs = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** A formula in symbols and in numbers, and the conditions of the branches that it took. */
    private record Shown(String formula, String substituted, List<String> conditions, List<String> numbers) {}

    public WorkingWriter(Scope root) {
        this.root = root;
        this.combination = root.context().combination();
    }

    public Working write(Scope scope, Symbol symbol) {
        add(scope, symbol);
        return new Working(inputs, steps);
    }

    /** {@code condition} is the one that kept the formula from being reached, if any; {@code row} is -1 without a combination. */
    public Working write(Requirement requirement, String check, Text title, @Nullable Condition condition, int row) {
        Node deciding = condition != null ? condition.test() : requirement.formula();
        Message message = condition != null ? condition.message() : requirement.question();
        if (row < 0 && requirement.sweep() != null && condition == null) {
            return new Working(inputs, steps);
        }
        if (message != null) {
            message.placeholders().values().forEach(node -> show(node, root, Digits.USUAL));
        }
        if (deciding != null) {
            double holds = deciding.judge(root);
            Comparison sides = root.context().deciding().copy();
            Shown shown = show(deciding, root, sides.digits());
            Double value = Double.isNaN(holds)
                    ? null
                    : sides.exists() ? (Double) sides.unit().fromBase(sides.left()) : (Double) holds;
            Text result = sides.exists() ? Text.same(sides.toString()) : Type.Plain.BOOLEAN.shown(holds, 0);
            steps.add(new Step(
                    check,
                    title,
                    shown.formula(),
                    shown.substituted(),
                    value,
                    sides.exists() ? unitOf(sides.unit()) : "",
                    result,
                    check,
                    shown.conditions()));
        }
        return new Working(inputs, steps);
    }

    private void add(Scope reader, Symbol symbol) {
        Scope scope = reader.origin(symbol);
        String label = labelOf(scope, symbol);
        if (!written.add(label + " of " + scope.subject().id())) {
            return;
        }
        double value = scope.value(symbol);
        Variation variation = scope.variation();
        Variation.Replacement replacement = variation == null ? null : variation.replacement(scope.subject(), symbol);
        Definition definition = scope.definitionOf(symbol);
        if (replacement != null) {
            steps.add(step(
                    label,
                    symbol,
                    value,
                    show(replacement.formula(), replacement.origin(), Digits.USUAL),
                    replacement.source()));
        } else if (definition != null) {
            steps.add(step(
                    label,
                    symbol,
                    value,
                    show(requireNonNull(definition.node()), scope, Digits.USUAL),
                    definition.source()));
        } else if (!Double.isNaN(value)) {
            inputs.add(step(
                    label,
                    symbol,
                    value,
                    new Shown("", "", List.of(), List.of()),
                    scope.supplied(symbol).map(Supplied::source).orElseGet(() -> sourceOf(scope.subject(), symbol))));
        }
    }

    /** The file and line that an input was imported from; empty if it was typed. */
    private String sourceOf(Subject subject, Symbol symbol) {
        Symbol.Input input = symbol.input();
        if (input == null) {
            return "";
        }
        Context.Combination current = root.context().combination();
        String ofRow =
                current != null && input.column() >= 0 && subject.input(input.field()) instanceof ForceTable table
                        ? table.sources().get(table.rowOf(current.id()))
                        : "";
        return ofRow.isEmpty()
                ? subject.type().fields().get(input.field()).keys().stream()
                        .map(subject.provenance()::sourceOf)
                        .collect(Collectors.joining())
                : ofRow;
    }

    private static Step step(String label, Symbol symbol, double value, Shown shown, String source) {
        Type type = symbol.type();
        Double number = Double.isNaN(value) || type instanceof Type.Option
                ? null
                : type.unit().fromBase(value);
        return new Step(
                label,
                symbol.label(),
                shown.formula(),
                shown.substituted(),
                number,
                unitOf(type.unit()),
                type.shown(value, Digits.USUAL),
                shown.numbers().isEmpty() ? source : shown.numbers().get(0),
                shown.conditions());
    }

    private static String unitOf(Unit unit) {
        return unit.equals(Unit.ONE_IN) ? "" : unit.symbol();
    }

    /** A symbol of another subject, variation or combination says so in square brackets. */
    private String labelOf(Scope scope, Symbol symbol) {
        List<String> marks = new ArrayList<>();
        if (!root.subject().isWithin(scope.subject())) {
            marks.add(scope.subject().id());
        }
        scope.variationNames().stream()
                .filter(name -> !root.variationNames().contains(name))
                .forEach(marks::add);
        Context.Combination current = root.context().combination();
        if (symbol.isPerCombination()
                && current != null
                && (combination == null || !current.id().equals(combination.id()))) {
            marks.add(current.id());
        }
        return marks.isEmpty() ? symbol.name() : symbol.name() + marks;
    }

    private Shown show(Node node, Scope scope, int digits) {
        List<String> conditions = new ArrayList<>();
        List<String> formulaNumbers = new ArrayList<>();
        Expr inSymbols = node.show(scope, new Display() {
            @Override
            public int digits() {
                return 0;
            }

            @Override
            public void reads(Scope holder, Symbol symbol) {
                add(holder, symbol);
            }

            @Override
            public void numbered(String source) {
                formulaNumbers.add(source);
            }

            @Override
            public void because(Node test, Scope where, boolean held) {
                String reason = FormulaPrinter.print(asItHolds(test.show(where, this), held));
                String numbers = FormulaPrinter.print(asItHolds(test.show(where, () -> digitsOf(test, where)), held));
                conditions.add(
                        numbers.matches(".*[<>].*") && !numbers.equals(reason)
                                ? reason + " (" + numbers + ")"
                                : reason);
            }
        });
        return new Shown(
                FormulaPrinter.print(inSymbols),
                FormulaPrinter.print(node.show(scope, () -> digits + GUARD_DIGITS)),
                conditions.stream().distinct().toList(),
                formulaNumbers);
    }

    private static int digitsOf(Node test, Scope scope) {
        test.judge(scope);
        return scope.context().deciding().digits();
    }

    private static Expr asItHolds(Expr test, boolean held) {
        if (held) {
            return test;
        } else if (test instanceof Expr.Binary comparison
                && comparison.operator().isComparison()) {
            return new Expr.Binary(
                    comparison.operator().negated(), comparison.left(), comparison.right(), test.place());
        }
        return test instanceof Expr.Not not ? not.operand() : new Expr.Not(test, test.place());
    }
}
