package org.clausecheck.engine.internal.eval;

import java.util.List;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A value that carries notes; or, with no value, a guard that ends in them. */
public final class Noted extends Node {
    private final List<Note> notes;
    private final @Nullable Node inner;

    public Noted(Expr written, List<Note> notes, @Nullable Node inner) {
        super(inner == null ? Type.Plain.ANY : inner.type(), written);
        this.notes = notes;
        this.inner = inner;
    }

    @Override
    public double value(Scope scope) {
        scope.context().note(notes);
        return inner == null ? Double.NaN : inner.value(scope);
    }

    @Override
    public @Nullable Object target(Scope scope) {
        scope.context().note(notes);
        return inner == null ? null : inner.target(scope);
    }

    @Override
    public double judge(Scope scope) {
        scope.context().note(notes);
        return inner == null ? super.judge(scope) : inner.judge(scope);
    }

    @Override
    public double[] column(Scope scope, Rows rows) {
        if (inner == null) {
            throw Sweep.abandon();
        }
        scope.context().note(notes);
        return inner.column(scope, rows);
    }

    @Override
    public Expr show(Scope scope, Display display) {
        if (written() instanceof Expr.Apply call
                && call.function().equals("numbered")
                && call.arguments().get(0) instanceof Expr.Quoted number) {
            display.numbered(number.text());
        }
        return inner == null ? new Expr.Name(null, "?", place()) : inner.show(scope, display);
    }

    @Override
    public boolean isUnguardedDifference() {
        return inner != null && inner.isUnguardedDifference();
    }
}
