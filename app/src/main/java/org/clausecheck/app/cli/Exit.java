package org.clausecheck.app.cli;

import org.clausecheck.domain.Verdict;

/** The exit codes of every command. */
public final class Exit {
    public static final int CLEAN = 0;
    /** A violation, or a fault that lint or an example found. */
    public static final int FAULTS = 1;
    /** Bad usage, bad input, broken rules or an internal error: nothing was judged. */
    public static final int REFUSED = 2;

    public static final int INCOMPLETE = 3;

    private Exit() {}

    public static int of(Verdict verdict) {
        return switch (verdict) {
            case NO_VIOLATIONS -> CLEAN;
            case VIOLATIONS -> FAULTS;
            case INCOMPLETE -> INCOMPLETE;
        };
    }
}
