package org.clausecheck.domain;

import java.util.List;
import java.util.stream.Collectors;

/** Nothing was judged, because the design or the rules have faults. Carries all that were found. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public RefusedException(List<Problem> problems) {
        super(problems.stream().map(problem -> problem.in(Language.EN)).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public RefusedException(String kind, Place place, Text message) {
        this(List.of(new Problem(kind, place, "", message)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
