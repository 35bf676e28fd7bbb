package org.clausecheck.engine.internal.source;

import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;

/** How large a design may be. Each is several times the largest real project, and is checked before the work is done. */
public final class Limits {
    public static final long FILE_BYTES = 400L << 20;
    public static final long UNZIPPED_BYTES = 1L << 30;
    /** Values in a file or cells in a sheet, and what aliases may stand for. */
    public static final long VALUES = 40_000_000;

    public static final long DEPTH = 40;
    /** Members, connections and inspections, once storey ranges are unfolded. */
    public static final long ENTRIES = 200_000;
    /** Those, with all their parts. */
    public static final long SUBJECTS = 2_000_000;

    public static final long STOREYS = 1000;
    public static final long COMBINATIONS = 10_000;

    public static final Text OF_VALUES = new Text("数值", "values");

    private Limits() {}

    /** {@code what} is what was counted, in the plural. */
    public static void require(long count, long limit, Text what, Place place) {
        if (count > limit) {
            throw Problems.refusal(
                    "limit",
                    place,
                    "%s超过上限 %d。请核对文件，或把工程分成几份检查。",
                    "There are more than %2$d %1$s, which is the limit. Check the file, or split the project.",
                    what,
                    limit);
        }
    }
}
