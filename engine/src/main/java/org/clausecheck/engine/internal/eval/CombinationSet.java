package org.clausecheck.engine.internal.eval;

import org.clausecheck.engine.internal.design.ForceTable;

/** The value of a list of load combinations: the table, and whose it is. */
public record CombinationSet(Scope holder, ForceTable table) {
    public int size() {
        return table.ids().size();
    }

    /** Makes a row the current combination. */
    public void enter(int row) {
        holder.context().enter(holder.subject(), table, row);
    }
}
