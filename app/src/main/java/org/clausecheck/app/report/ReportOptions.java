package org.clausecheck.app.report;

import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;

/**
 * How a report is written.
 *
 * @param allSteps whether every finding shows its working, not only the failures
 * @param members those whose whole working the calculation book is to have
 * @param suggestAll whether every violation gets remedies, not only the worst of each check
 * @param annotations what the review said of findings, by their ids
 */
public record ReportOptions(
        Language language,
        boolean allSteps,
        List<String> members,
        boolean suggestAll,
        Map<String, Annotation> annotations) {
    public ReportOptions(Language language, boolean allSteps) {
        this(language, allSteps, List.of(), false, Map.of());
    }

    public Annotation annotationOf(Finding finding) {
        return annotations.isEmpty() ? Annotation.NONE : annotations.getOrDefault(finding.id(), Annotation.NONE);
    }

    public long waived() {
        return annotations.values().stream().filter(Annotation::waived).count();
    }
}
