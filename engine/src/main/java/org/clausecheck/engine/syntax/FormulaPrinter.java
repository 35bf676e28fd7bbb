package org.clausecheck.engine.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints an {@link Expr} so that parsing the text gives the same formula. */
public final class FormulaPrinter {
    private static final int LOOSEST = 0;
    private static final int NOT = 3;
    private static final int SIGN = 7;
    private static final int ATOM = 9;

    private FormulaPrinter() {}

    public static String print(Expr expr) {
        if (expr instanceof Expr.Num number) {
            return number.digits() + (number.unit().isEmpty() ? "" : " " + number.unit());
        } else if (expr instanceof Expr.Quoted quoted) {
            return "'" + quoted.text() + "'";
        } else if (expr instanceof Expr.Name name) {
            return prefix(name.target()) + name.name();
        } else if (expr instanceof Expr.Negative negative) {
            return "-" + within(negative.operand(), SIGN);
        } else if (expr instanceof Expr.Not not) {
            return not.operand() instanceof Expr.Among among
                    ? among(among, " not in (")
                    : "not " + within(not.operand(), SIGN);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (expr instanceof Expr.Among among) {
            return among(among, " in (");
        } else if (expr instanceof Expr.If choice) {
            return "if " + print(choice.test()) + " then " + within(choice.yes(), LOOSEST + 1) + " else "
                    + print(choice.no());
        } else if (expr instanceof Expr.Apply apply) {
            return apply.function() + "(" + list(apply.arguments()) + ")";
        } else if (expr instanceof Expr.Over over) {
            Expr filter = over.filter();
            return over.function() + "(" + print(over.body()) + " for " + over.variable() + " in "
                    + print(over.source()) + (filter == null ? "" : " if " + within(filter, LOOSEST + 1)) + ")";
        }
        Expr.With with = (Expr.With) expr;
        return prefix(with.target()) + "with(" + print(with.replacements()) + ")";
    }

    public static String print(Expr.Definition definition) {
        List<String> parameters = definition.parameters();
        return definition.name() + (parameters == null ? "" : "(" + String.join(", ", parameters) + ")") + " = "
                + print(definition.body());
    }

    public static String print(List<Expr.Definition> replacements) {
        return replacements.stream().map(FormulaPrinter::print).collect(Collectors.joining(", "));
    }

    private static String binary(Expr.Binary binary) {
        Operator operator = binary.operator();
        int level = operator.precedence();
        if (operator == Operator.POWER) {
            return (hasUnit(binary.left()) ? bracketed(binary.left()) : within(binary.left(), ATOM)) + "^"
                    + within(binary.right(), ATOM);
        }
        String left = within(binary.left(), operator.isComparison() ? level + 1 : level);
        boolean signed =
                level >= Operator.PLUS.precedence() && print(binary.right()).startsWith("-");
        String right = signed || (operator == Operator.OVER && hasUnit(binary.right()))
                ? bracketed(binary.right())
                : within(binary.right(), level + 1);
        // Spaces keep an operator from being read as part of a unit.
        boolean tight = level == Operator.TIMES.precedence() && !left.contains(" ") && !right.contains(" ");
        return tight ? left + operator.sign() + right : left + " " + operator.sign() + " " + right;
    }

    private static String among(Expr.Among among, String word) {
        return within(among.value(), Operator.PLUS.precedence()) + word + list(among.options()) + ")";
    }

    private static boolean hasUnit(Expr expr) {
        return expr instanceof Expr.Num number && !number.unit().isEmpty();
    }

    private static String prefix(@Nullable Expr target) {
        return target == null ? "" : within(target, ATOM) + ".";
    }

    private static String list(List<Expr> items) {
        return items.stream().map(FormulaPrinter::print).collect(Collectors.joining(", "));
    }

    private static String within(Expr expr, int level) {
        return precedence(expr) < level ? bracketed(expr) : print(expr);
    }

    private static String bracketed(Expr expr) {
        return "(" + print(expr) + ")";
    }

    private static int precedence(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().precedence();
        } else if (expr instanceof Expr.Among) {
            return Operator.EQUAL.precedence();
        }
        return expr instanceof Expr.If
                ? LOOSEST
                : expr instanceof Expr.Not ? NOT : expr instanceof Expr.Negative ? SIGN : ATOM;
    }
}
