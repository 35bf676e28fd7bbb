package org.clausecheck.app.report;

import org.clausecheck.domain.Text;

/** What a review says of a finding. Each text names its author and time, and is empty if there is none. A decision {@code stands} until the numbers change. */
public record Annotation(Text decision, boolean stands, boolean waived, Text reply) {
    public static final Annotation NONE = new Annotation(Text.EMPTY, false, false, Text.EMPTY);
}
