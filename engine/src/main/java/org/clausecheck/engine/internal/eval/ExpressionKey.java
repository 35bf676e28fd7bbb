package org.clausecheck.engine.internal.eval;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A formula that is made only of operators, constants and its subject's own symbols. Those that are spelt alike have
 * the same values and notes, so a column that one rule has worked out serves the next.
 */
final class ExpressionKey {
    /** Of every other formula. */
    static final ExpressionKey IRREGULAR = new ExpressionKey("", new Symbol[0]);

    private final String spelling;
    private final Symbol[] reads;
    private final boolean isSteady;

    private ExpressionKey(String spelling, Symbol[] reads) {
        this.spelling = spelling.intern();
        this.reads = reads;
        boolean steady = !spelling.isEmpty();
        for (Symbol symbol : reads) {
            steady &= !symbol.isPerCombination();
        }
        this.isSteady = steady;
    }

    static ExpressionKey of(double constant) {
        return new ExpressionKey(Double.toString(constant), new Symbol[0]);
    }

    static ExpressionKey of(Symbol symbol) {
        return new ExpressionKey(symbol.name(), new Symbol[] {symbol});
    }

    static ExpressionKey of(String operator, Node... operands) {
        StringBuilder spelling = new StringBuilder(operator);
        Set<Symbol> reads = new LinkedHashSet<>();
        for (Node operand : operands) {
            if (operand.shape() == IRREGULAR) {
                return IRREGULAR;
            }
            spelling.append('(').append(operand.shape().spelling).append(')');
            Collections.addAll(reads, operand.shape().reads);
        }
        return new ExpressionKey(spelling.toString(), reads.toArray(new Symbol[0]));
    }

    /** The very same object for shapes that are alike. */
    Object key() {
        return spelling;
    }

    /** Whether it is known to be the same in every load combination. */
    boolean isSteady() {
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
