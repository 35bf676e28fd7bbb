package org.clausecheck.engine.internal.design;

import java.util.Collections;
import java.util.List;
import org.clausecheck.io.NaturalOrder;

/**
 * The load combinations of one subject, sorted by id.
 *
 * @param columns by the position of the field in the forces type, then by row; NaN where no value is given
 * @param sources where each row was imported from, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // Half a million rows must stay primitive.
public record ForceTable(List<String> ids, double[][] columns, List<String> sources) {
    /** The row of a combination, or a negative number. */
    public int rowOf(String id) {
        return Collections.binarySearch(ids, id, NaturalOrder::compare);
    }
}
