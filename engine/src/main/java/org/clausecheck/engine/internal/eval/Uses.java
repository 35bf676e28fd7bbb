package org.clausecheck.engine.internal.eval;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.clausecheck.engine.internal.pack.Call;
import org.clausecheck.engine.internal.table.Table;

/** What one or more formulas read. */
public final class Uses {
    private final Set<Symbol> all = new LinkedHashSet<>();
    private final Set<Symbol> outsideSweeps = new LinkedHashSet<>();
    private final Set<Table> tables = new LinkedHashSet<>();
    private final Set<Call.Let> functions = Collections.newSetFromMap(new IdentityHashMap<>(2));
    private final Set<String> readings = new LinkedHashSet<>();

    /** {@code inSweep} says that the formula itself runs over the combinations there. */
    public void add(Symbol symbol, boolean inSweep) {
        all.add(symbol);
        if (!inSweep) {
            outsideSweeps.add(symbol);
        }
    }

    public void addAll(Uses other) {
        all.addAll(other.all);
        outsideSweeps.addAll(other.outsideSweeps);
        tables.addAll(other.tables);
        functions.addAll(other.functions);
        readings.addAll(other.readings);
    }

    public Set<Symbol> symbols() {
        return all;
    }

    public Set<Table> tables() {
        return tables;
    }

    public Set<Call.Let> functions() {
        return functions;
    }

    public Set<String> readings() {
        return readings;
    }

    /** A symbol that needs a current load combination, if any is read. */
    public Optional<Symbol> perCombination() {
        for (Symbol symbol : outsideSweeps) {
            if (symbol.isPerCombination()) {
                return Optional.of(symbol);
            }
        }
        return Optional.empty();
    }

    /** These, with all that the symbols among them read in turn. */
    public Uses transitive() {
        Uses closure = new Uses();
        closure.addAll(this);
        Deque<Symbol> waiting = new ArrayDeque<>(all);
        while (!waiting.isEmpty()) {
            Uses next = waiting.remove().uses();
            for (Symbol symbol : next.all) {
                if (!closure.all.contains(symbol)) {
                    waiting.add(symbol);
                }
            }
            closure.addAll(next);
        }
        return closure;
    }
}
