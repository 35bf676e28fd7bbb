package org.clausecheck.engine.internal.eval.node;

import java.util.List;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Note;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.internal.eval.column.Sweep;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A value that carries notes; or, with no value, a guard that ends in them. */
public final class Noted extends ColumnarNode {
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
    protected double[] column(Scope scope, Rows rows) {
        if (inner == null) {
            throw Sweep.abandon();
        }
        scope.context().note(notes);
        return rows.column(inner, scope);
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
