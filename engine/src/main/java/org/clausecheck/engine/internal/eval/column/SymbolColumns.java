package org.clausecheck.engine.internal.eval.column;

import static java.util.Objects.requireNonNull;

import org.clausecheck.engine.internal.design.ForceTable;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Notes;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.jspecify.annotations.Nullable;

/** The values of a symbol in many load combinations at once. */
public final class SymbolColumns {
    private SymbolColumns() {}

    /** As {@link Scope#value}; null if there is no faster way than one by one. */
    public static double @Nullable [] of(Symbol symbol, Scope asking, Rows rows) {
        Scope scope = asking.origin(symbol);
        if (!symbol.isPerCombination()) {
            return scope.isSettled(symbol) ? Rows.uniform(scope.value(symbol)) : null;
        }
        double[] known = rows.recall(scope, symbol);
        if (known != null || scope.isImposed(symbol)) {
            return known;
        }
        Definition definition = scope.context().sheetOf(scope.subject()).definitionOf(symbol);
        Symbol.Input input = symbol.input();
        double[] given = null;
        if (input != null && scope.subject().input(input.field()) != null) {
            if (input.column() < 0
                    || !(scope.subject().input(input.field()) instanceof ForceTable table)
                    || !rows.areOf(table)
                    || (definition != null && definition.isComputed())) {
                return null;
            }
            given = rows.gather(table.columns()[input.column()]);
        }
        Notes outer = scope.context().takeNotes();
        return rows.keep(scope, symbol, given == null ? defined(definition, scope, rows) : given, outer);
    }

    private static double[] defined(@Nullable Definition definition, Scope scope, Rows rows) {
        if (definition == null) {
            throw Sweep.abandon();
        }
        definition.noteIn(scope.context());
        return rows.column(requireNonNull(definition.node()), scope);
    }
}
