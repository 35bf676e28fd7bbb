package org.clausecheck.engine.internal.eval.column;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.clausecheck.engine.internal.eval.Node;
import org.clausecheck.engine.internal.eval.Scope;
import org.clausecheck.engine.internal.eval.Symbol;

/**
 * A formula that is made only of operators, constants and its subject's own symbols. Those that are spelt alike have
 * the same values and notes, so a column that one rule has worked out serves the next.
 */
public final class ExpressionKey {
    /** Of every other formula. */
    public static final ExpressionKey IRREGULAR = new ExpressionKey("", new Symbol[0], false);

    private final String spelling;
    private final Symbol[] reads;
    private final boolean isSteady;
    private final boolean isKept;

    private ExpressionKey(String spelling, Symbol[] reads, boolean isKept) {
        this.isKept = isKept;
        this.spelling = spelling.intern();
        this.reads = reads;
        boolean steady = !spelling.isEmpty();
        for (Symbol symbol : reads) {
            steady &= !symbol.isPerCombination();
        }
        this.isSteady = steady;
    }

    public static ExpressionKey of(double constant) {
        return new ExpressionKey(Double.toString(constant), new Symbol[0], false);
    }

    public static ExpressionKey of(Symbol symbol) {
        return new ExpressionKey(symbol.name(), new Symbol[] {symbol}, false);
    }

    public static ExpressionKey of(Node node) {
        return node instanceof ColumnarNode columnar ? columnar.key() : IRREGULAR;
    }

    public static ExpressionKey of(String operator, Node... operands) {
        StringBuilder spelling = new StringBuilder(operator);
        Set<Symbol> reads = new LinkedHashSet<>();
        for (Node operand : operands) {
            ExpressionKey key = of(operand);
            if (key == IRREGULAR) {
                return IRREGULAR;
            }
            spelling.append('(').append(key.spelling).append(')');
            Collections.addAll(reads, key.reads);
        }
        return new ExpressionKey(spelling.toString(), reads.toArray(new Symbol[0]), true);
    }

    /** The very same object for formulas that are alike. */
    Object identity() {
        return spelling;
    }

    /** Whether the column is worth keeping under this key. That of a lone symbol is kept under the symbol. */
    boolean isKept() {
        return isKept;
    }

    /** Whether it is known to be the same in every load combination. */
    public boolean isSteady() {
        return isSteady;
    }

    /** The scope in which its column is kept: the base of a variation that changes nothing that it reads. */
    Scope keeper(Scope scope) {
        Scope base = scope.base();
        if (base == null) {
            return scope;
        }
        for (Symbol symbol : reads) {
            if (scope.origin(symbol) == scope) {
                return scope;
            }
        }
        return base;
    }
}
