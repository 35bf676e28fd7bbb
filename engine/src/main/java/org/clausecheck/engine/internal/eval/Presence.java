package org.clausecheck.engine.internal.eval;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.clausecheck.engine.internal.formula.Expr;
import org.clausecheck.engine.internal.schema.FactType;

/** The functions that ask what a design gives. */
public final class Presence extends Node {
    private final ToDoubleFunction<Scope> test;

    private Presence(Type type, Expr written, ToDoubleFunction<Scope> test) {
        super(type, written);
        this.test = test;
    }

    public static Node given(Expr written, Read input) {
        return new Presence(Type.Plain.BOOLEAN, written, scope -> {
            Notes before = scope.context().notes();
            Scope holder = input.holder(scope);
            scope.context().setNotes(before);
            return truth(holder != null && holder.given(input.symbolOf(holder)) != null);
        });
    }

    public static Node needs(Expr written, Read input) {
        return new Presence(Type.Plain.ANY, written, scope -> {
            Scope holder = input.holder(scope);
            if (holder != null) {
                scope.context().note(holder.missing(input.symbolOf(holder)));
            }
            return Double.NaN;
        });
    }

    public static Node needs(Expr written, FactType type) {
        return new Noted(
                written,
                List.of(new Note(Note.Kind.MISSING, type.key(), type.named().name())),
                null);
    }

    public static Node declaredNone(Expr written, FactType type) {
        return new Presence(
                Type.Plain.BOOLEAN,
                written,
                scope -> truth(scope.context().design().declaredNone().stream().anyMatch(type::is)));
    }

    @Override
    public double value(Scope scope) {
        return test.applyAsDouble(scope);
    }
}
