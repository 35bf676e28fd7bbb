package org.clausecheck.engine.internal.eval.node;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.clausecheck.engine.internal.eval.Context;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Variation;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** {@code with(a = b)}: a subject with some of its symbols replaced. */
public final class Varied extends Node {
    /** {@code symbol} is read on the varied subject, {@code formula} on the one that asks. */
    public record Change(Read symbol, Node formula) {}

    private final String name;
    private final String source;
    private final Node subject;
    private final List<Change> changes;
    private final BitSet affected;

    /** {@code affected} is filled once all the pack's formulas are known. */
    public Varied(Expr written, String name, String source, Node subject, List<Change> changes, BitSet affected) {
        super(subject.type(), written);
        this.name = name;
        this.source = source;
        this.subject = subject;
        this.changes = changes;
        this.affected = affected;
    }

    @Override
    public @Nullable Object target(Scope scope) {
        if (!(subject.target(scope) instanceof Scope varied)) {
            return null;
        }
        Context context = scope.context();
        List<Variation.Replacement> replacements = new ArrayList<>();
        for (Change change : changes) {
            Scope holder = requireNonNull(change.symbol().holder(varied));
            // A replacement's doubts matter only to what reads it.
            Notes outer = context.takeNotes();
            double value = change.formula().value(scope);
            replacements.add(new Variation.Replacement(
                    holder.subject(),
                    change.symbol().symbolOf(holder),
                    value,
                    context.notes(),
                    change.formula(),
                    scope,
                    source));
            context.setNotes(outer);
        }
        return new Variation(name, replacements, affected).view(varied);
    }
}
