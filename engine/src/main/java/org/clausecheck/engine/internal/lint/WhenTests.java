package org.clausecheck.engine.internal.lint;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clausecheck.engine.input.Field;
import org.clausecheck.engine.internal.pack.Match;
import org.clausecheck.engine.internal.pack.Rule;
import org.clausecheck.engine.internal.schema.Schema;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.Operator;

/** The tests of one line of a rule's {@code when}, as far as they compare choices with fixed options. */
record WhenTests(Schema schema, Rule rule, Match match) {
    /** Every field that the tests read. */
    Set<Field> fields() {
        Set<Field> fields = new LinkedHashSet<>();
        match.constraints().forEach(test -> gather(test, fields));
        return fields;
    }

    /** The options of a field that can be listed; none for a reference or a number. */
    List<String> optionsOf(Field field) {
        return field.kind() == Field.Kind.CHOICE
                ? schema.choiceOf(field).keys()
                : field.kind() == Field.Kind.BOOLEAN ? List.of("true", "false") : List.of();
    }

    /** Whether the tests hold when the fields have these options. A join is taken to find its partner. */
    boolean holdFor(Map<Field, String> options) {
        return match.constraints().stream()
                .allMatch(test -> holds(test, options).orElse(true));
    }

    /** Whether all that the tests look at can be listed, or is a join. */
    boolean areDecidable() {
        return match.kind() == Match.Kind.COLLECT
                || (match.kind() == Match.Kind.EACH && fields().stream().noneMatch(Field::isNumeric));
    }

    private Optional<Boolean> holds(Expr test, Map<Field, String> options) {
        if (test instanceof Expr.Not not) {
            return holds(not.operand(), options).map(held -> !held);
        } else if (test instanceof Expr.Among among) {
            return valueOf(among.value(), options)
                    .map(value -> among.options().stream()
                            .anyMatch(option -> valueOf(option, options).equals(Optional.of(value))));
        }
        Expr.Binary binary = (Expr.Binary) test;
        if (binary.operator().isEquality()) {
            return valueOf(binary.left(), options)
                    .flatMap(left -> valueOf(binary.right(), options)
                            .map(right -> left.equals(right) == (binary.operator() == Operator.EQUAL)));
        }
        boolean left = holds(binary.left(), options).orElse(true);
        boolean right = holds(binary.right(), options).orElse(true);
        return Optional.of(binary.operator() == Operator.AND ? left && right : left || right);
    }

    private Optional<String> valueOf(Expr expr, Map<Field, String> options) {
        if (expr instanceof Expr.Name name && name.name().matches("true|false")) {
            return Optional.of(name.name());
        }
        return expr instanceof Expr.Quoted quoted
                ? Optional.of(quoted.text())
                : fieldOf(expr).map(options::get);
    }

    private void gather(Expr expr, Set<Field> fields) {
        List<Expr> parts = expr instanceof Expr.Not not
                ? List.of(not.operand())
                : expr instanceof Expr.Binary binary
                        ? List.of(binary.left(), binary.right())
                        : expr instanceof Expr.Among among
                                ? Stream.concat(Stream.of(among.value()), among.options().stream())
                                        .toList()
                                : List.of();
        parts.forEach(part -> gather(part, fields));
        fieldOf(expr).ifPresent(fields::add);
    }

    private Optional<Field> fieldOf(Expr expr) {
        return expr instanceof Expr.Name name
                ? schema.type(
                                name.target() instanceof Expr.Name variable
                                        ? rule.binding(variable.name()).type()
                                        : match.type())
                        .field(name.name())
                : Optional.empty();
    }
}
