package org.clausecheck.engine.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.unit.Digits;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.syntax.Expr;
import org.clausecheck.engine.syntax.FormulaPrinter;
import org.jspecify.annotations.Nullable;

/** The design as it would be if some symbols of some subjects had other values. */
public final class Variation {
    /** A symbol's new value, and the formula and scope that it came from. */
    public record Replacement(
            Subject subject, Symbol symbol, double value, Notes notes, Node formula, Scope origin, String source) {}

    /** A value that no formula gave. */
    private static final class Supposed extends Node {
        private final double value;

        Supposed(Symbol symbol, double value) {
            super(symbol.type(), new Expr.Name(null, symbol.name(), Place.NOWHERE));
            this.value = value;
        }

        @Override
        public double value(Scope scope) {
            return value;
        }

        @Override
        public Expr show(Scope scope, Display display) {
            return written();
        }
    }

    private final String name;
    private final Replacement[] replacements;
    private final BitSet affected;
    private final IdentityHashMap<Scope, Scope> views = new IdentityHashMap<>(4);

    /** {@code affected} has the ids of the symbols that depend on those replaced. An empty name is made from the values. */
    public Variation(String name, List<Replacement> replacements, BitSet affected) {
        this.name = name;
        this.replacements = replacements.toArray(new Replacement[0]);
        this.affected = affected;
    }

    /** With other values, in base units, for some of a subject's symbols. */
    public static Variation supposing(Scope scope, Map<Symbol, Double> values, BitSet affected) {
        List<Replacement> replacements = new ArrayList<>();
        scope.context().takeNotes();
        Notes none = scope.context().notes();
        values.forEach((symbol, value) -> replacements.add(
                new Replacement(scope.subject(), symbol, value, none, new Supposed(symbol, value), scope, "")));
        return new Variation("", replacements, affected);
    }

    String name() {
        return !name.isEmpty()
                ? name
                : Arrays.stream(replacements)
                        .map(each -> each.symbol().name() + " = "
                                + FormulaPrinter.print(Display.literal(
                                        each.value(), each.symbol().type(), Digits.USUAL)))
                        .collect(Collectors.joining(", "));
    }

    public @Nullable Replacement replacement(Subject subject, Symbol symbol) {
        for (Replacement replacement : replacements) {
            if (replacement.symbol() == symbol && replacement.subject() == subject) {
                return replacement;
            }
        }
        return null;
    }

    boolean affects(Symbol symbol) {
        return affected.get(symbol.id());
    }

    public Scope view(Scope base) {
        return views.computeIfAbsent(base, fresh -> new Scope(fresh, this));
    }
}
