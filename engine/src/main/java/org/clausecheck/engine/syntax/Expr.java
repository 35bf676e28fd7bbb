package org.clausecheck.engine.syntax;

import java.util.List;
import org.clausecheck.domain.Place;
import org.jspecify.annotations.Nullable;

/** A formula as written. */
public sealed interface Expr {
    Place place();

    /** A number, with its unit or an empty one. */
    record Num(String digits, String unit, Place place) implements Expr {}

    /** Quoted text: a choice, a table's name or a reason. */
    record Quoted(String text, Place place) implements Expr {}

    /** A symbol, on the subject or on what {@code target} refers to. */
    record Name(@Nullable Expr target, String name, Place place) implements Expr {}

    /** {@code -x}. */
    record Negative(Expr operand, Place place) implements Expr {}

    /** {@code not x}. */
    record Not(Expr operand, Place place) implements Expr {}

    /** Two values and the operator between them. */
    record Binary(Operator operator, Expr left, Expr right, Place place) implements Expr {}

    /** {@code x in (a, b)}. */
    record Among(Expr value, List<Expr> options, Place place) implements Expr {}

    /** {@code if test then yes else no}. */
    record If(Expr test, Expr yes, Expr no, Place place) implements Expr {}

    /** {@code function(a, b)}. */
    record Apply(String function, List<Expr> arguments, Place place) implements Expr {}

    /** {@code function(body for variable in source if filter)}. */
    record Over(
            String function,
            Expr body,
            String variable,
            Expr source,
            @Nullable Expr filter,
            Place place) implements Expr {}

    /** {@code with(a = b)}: the subject, or {@code target}, with some symbols replaced. */
    record With(@Nullable Expr target, List<Definition> replacements, Place place) implements Expr {}

    /**
     * {@code name = body}.
     *
     * @param parameters null unless it defines a function
     */
    record Definition(String name, @Nullable List<String> parameters, Expr body, Place place) {}
}
