package org.clausecheck.engine.internal.eval.node;

import java.util.List;
import org.clausecheck.engine.internal.eval.Definition;
import org.clausecheck.engine.internal.eval.Display;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;
import org.clausecheck.engine.internal.eval.Type;
import org.clausecheck.engine.internal.eval.column.ColumnarNode;
import org.clausecheck.engine.internal.eval.column.ExpressionKey;
import org.clausecheck.engine.internal.eval.column.Rows;
import org.clausecheck.engine.internal.eval.column.SymbolColumns;
import org.clausecheck.engine.syntax.Expr;
import org.jspecify.annotations.Nullable;

/** A symbol of the subject, or of another that {@code holder} leads to. */
public final class Read extends ColumnarNode {
    private final @Nullable Node holder;
    private final List<Symbol> symbols;
    private final Symbol[] byType;

    /** {@code symbols} has one for each type that the holder can have. */
    public Read(Type type, Expr written, @Nullable Node holder, List<Symbol> symbols) {
        super(type, written);
        this.holder = holder;
        this.symbols = symbols;
        int last = 0;
        for (Symbol symbol : symbols) {
            last = Math.max(last, symbol.owner().index());
        }
        this.byType = new Symbol[last + 1];
        for (Symbol symbol : symbols) {
            byType[symbol.owner().index()] = symbol;
        }
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    /** The scope that has the symbol; null if a reference on the way is missing. */
    public @Nullable Scope holder(Scope scope) {
        return holder == null ? scope : (Scope) holder.target(scope);
    }

    public Symbol symbolOf(Scope holding) {
        return byType[holding.subject().type().index()];
    }

    @Override
    public double value(Scope scope) {
        Scope holding = holder(scope);
        return holding == null ? Double.NaN : holding.value(symbolOf(holding));
    }

    @Override
    public @Nullable Object target(Scope scope) {
        Scope holding = holder(scope);
        return holding == null ? null : holding.target(symbolOf(holding));
    }

    @Override
    protected double[] column(Scope scope, Rows rows) {
        Scope holding = holder == null ? scope : rows.steadyTarget(holder, scope);
        double[] column = holding == null ? null : SymbolColumns.of(symbolOf(holding), holding, rows);
        return column == null ? super.column(scope, rows) : column;
    }

    @Override
    protected ExpressionKey findKey() {
        return holder == null ? ExpressionKey.of(symbols.get(0)) : ExpressionKey.IRREGULAR;
    }

    @Override
    public Expr show(Scope scope, Display display) {
        Scope holding = holder(scope);
        if (holding != null && type().isScalar()) {
            display.reads(holding, symbolOf(holding));
        }
        return type().isScalar() && Double.isNaN(value(scope)) ? written() : super.show(scope, display);
    }

    @Override
    public boolean isUnguardedDifference() {
        // A symbol that defines itself has no type, and must not be followed.
        return type() != Type.Plain.ANY
                && symbols.stream()
                        .flatMap(symbol -> symbol.definitions().stream())
                        .map(Definition::node)
                        .anyMatch(node -> node != null && node.isUnguardedDifference());
    }
}
