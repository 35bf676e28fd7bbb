package org.clausecheck.app.web;

import java.util.List;
import java.util.Map;
import org.clausecheck.app.report.Annotation;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.review.Project;
import org.clausecheck.app.review.StoredReport;
import org.clausecheck.app.review.Submission;
import org.clausecheck.app.review.Workbench;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Status;

/** A submission that has findings, with where its review stands: the model of its pages. */
public record Review(
        Project project, Submission submission, StoredReport report, ReportOptions options, boolean hasEarlier) {
    static Review of(Workbench workbench, Submission submission, Language language) {
        return new Review(
                workbench.store().project(submission.project()),
                submission,
                workbench.report(submission),
                new ReportOptions(language, false, List.of(), false, workbench.annotations(submission)),
                workbench.before(submission).isPresent());
    }

    public String path() {
        return "/submissions/" + submission.id();
    }

    public String pathOf(Finding finding) {
        return path() + "/finding?id=" + Site.encoded(finding.id());
    }

    public String pathOf(Filter filter) {
        return path() + "/findings" + filter.query();
    }

    /** The findings that ask for something other than an answer, by clause. */
    public Map<String, List<Finding>> open() {
        return Findings.grouped(
                Findings.items(report)
                        .filter(finding -> finding.status() == Status.FAIL
                                || finding.status().isUndecided()),
                Finding::citedClause);
    }

    public long decided(List<Finding> findings) {
        return findings.stream()
                .map(options::annotationOf)
                .filter(Annotation::stands)
                .count();
    }
}
