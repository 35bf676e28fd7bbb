package org.clausecheck.engine.internal.compile;

import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** Puts a call's arguments in place of a function's parameters. */
record Substitution(List<String> parameters, List<Expr> arguments) {
    Expr in(Expr expr) {
        Place place = expr.place();
        if (expr instanceof Expr.Name name) {
            int parameter = name.target() == null ? parameters.indexOf(name.name()) : -1;
            return parameter >= 0 ? arguments.get(parameter) : new Expr.Name(inAny(name.target()), name.name(), place);
        } else if (expr instanceof Expr.Negative negative) {
            return new Expr.Negative(in(negative.operand()), place);
        } else if (expr instanceof Expr.Not not) {
            return new Expr.Not(in(not.operand()), place);
        } else if (expr instanceof Expr.Binary binary) {
            return new Expr.Binary(binary.operator(), in(binary.left()), in(binary.right()), place);
        } else if (expr instanceof Expr.Among among) {
            return new Expr.Among(in(among.value()), inEach(among.options()), place);
        } else if (expr instanceof Expr.If choice) {
            return new Expr.If(in(choice.test()), in(choice.yes()), in(choice.no()), place);
        } else if (expr instanceof Expr.Apply apply) {
            return new Expr.Apply(apply.function(), inEach(apply.arguments()), place);
        } else if (expr instanceof Expr.Over over) {
            return new Expr.Over(
                    over.function(), in(over.body()), over.variable(), in(over.source()), inAny(over.filter()), place);
        } else if (expr instanceof Expr.With with) {
            return new Expr.With(
                    inAny(with.target()),
                    with.replacements().stream()
                            .map(each -> new Expr.Definition(each.name(), null, in(each.body()), each.place()))
                            .toList(),
                    place);
        }
        return expr;
    }

    private @Nullable Expr inAny(@Nullable Expr expr) {
        return expr == null ? null : in(expr);
    }

    private List<Expr> inEach(List<Expr> exprs) {
        return exprs.stream().map(this::in).toList();
    }
}
