package org.clausecheck.engine.internal.table;

import org.clausecheck.domain.Keyed;
import org.clausecheck.domain.unit.Unit;

/**
 * A column of a table, as its header declares it: an optional role, a name, and a unit in square brackets.
 *
 * @param index its position in the file
 * @param holdsText whether a value column holds choices rather than numbers
 */
public record Column(Role role, String name, Unit unit, boolean holdsText, int index) {
    /** How a column takes part in a look-up. */
    public enum Role implements Keyed {
        /** Matched exactly. */
        KEY,
        /** Matched by an interval. */
        BAND,
        /** Interpolated between rows. */
        LINEAR,
        /** The larger result of the two rows around the value. */
        HIGHEST,
        /** The smaller result of the two rows around the value. */
        LOWEST,
        VALUE;

        public boolean isGrid() {
            return this == LINEAR || this == HIGHEST || this == LOWEST;
        }
    }
}
