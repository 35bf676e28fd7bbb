package org.clausecheck.domain;

import java.util.List;

/** An assumption or a caution, with the subjects whose findings carry it. */
public record Remark(Text text, List<String> subjects) {}
