package org.clausecheck.engine.internal.eval.node;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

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
            return truth(holder != null && holder.isGiven(input.symbolOf(holder)));
        });
    }

    /** {@code wanted} says what to give, where the input's name does not. */
    public static Node needs(Expr written, Read input, @Nullable Text wanted) {
        return new Presence(Type.Plain.ANY, written, scope -> {
            Scope holder = input.holder(scope);
            if (holder != null) {
                Note missing = holder.missing(input.symbolOf(holder));
                scope.context().note(wanted == null ? missing : new Note(missing.kind(), missing.key(), wanted));
            }
            return Double.NaN;
        });
    }

    public static Node needs(Expr written, FactType type, @Nullable Text wanted) {
        return new Noted(
                written,
                List.of(new Note(
                        Note.Kind.MISSING,
                        type.key(),
                        wanted == null ? type.named().name() : wanted)),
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
