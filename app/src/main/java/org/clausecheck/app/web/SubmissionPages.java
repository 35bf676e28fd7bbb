package org.clausecheck.app.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.html.Calculation;
import org.clausecheck.app.review.Changes;
import org.clausecheck.app.review.Decision;
import org.clausecheck.app.review.StoredReport;
import org.clausecheck.app.review.Submission;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.io.Problems;

/** The pages of one submission, and the decisions made on them. */
record SubmissionPages(Site site) {
    private static final String PATH = "/submissions/{submission}";

    void addTo(Javalin javalin) {
        javalin.get(PATH, this::overview);
        javalin.get(PATH + "/findings", context -> {
            Review review = review(context);
            List<Finding> all = Filter.of(context).apply(review.report());
            site.page(
                    context,
                    "findings",
                    Map.of(
                            "review",
                            review,
                            "filter",
                            Filter.of(context),
                            "total",
                            all.size(),
                            "page",
                            Filter.pageOf(context),
                            "findings",
                            Filter.page(all, Filter.pageOf(context))));
        });
        javalin.get(PATH + "/finding", this::finding);
        javalin.get(PATH + "/checklist", context -> site.page(context, "checklist", Map.of("review", review(context))));
        javalin.get(PATH + "/changes", context -> {
            Review review = review(context);
            Submission earlier = site.earlier(context, review.submission());
            site.page(
                    context,
                    "changes",
                    Map.of(
                            "review",
                            review,
                            "earlier",
                            earlier,
                            "changes",
                            Changes.between(site.workbench().report(earlier), review.report())));
        });
        javalin.post(PATH + "/decisions", this::decide);
        javalin.post(
                PATH + "/recheck",
                context -> Site.goTo(
                        context,
                        "/submissions/"
                                + site.workbench()
                                        .recheck(site.submission(context))
                                        .id()));
    }

    private Review review(Context context) {
        return Review.of(site.workbench(), site.submission(context), site.language(context));
    }

    private void overview(Context context) {
        Submission submission = site.submission(context);
        if (submission.state() != Submission.State.DONE) {
            if (submission.state().isPending()) {
                context.header("Refresh", "1");
            }
            site.page(
                    context,
                    "unfinished",
                    Map.of(
                            "project",
                            site.workbench().store().project(submission.project()),
                            "submission",
                            submission));
            return;
        }
        Review review = review(context);
        ClauseCheck serving = site.workbench().rules().current().checker();
        boolean outdated = review.report().standards().stream()
                .anyMatch(standard -> new Problems()
                        .attempt(() -> serving.inputModel(standard.id(), List.of())
                                .standards()
                                .get(0))
                        .filter(now -> now.sha256().equals(standard.sha256()))
                        .isEmpty());
        site.page(
                context,
                "overview",
                Map.of("review", review, "detail", site.workbench().inDetail(submission), "outdated", outdated));
    }

    private void finding(Context context) {
        Review review = review(context);
        Report detail = site.workbench().inDetail(review.submission());
        Finding finding = Api.findingOf(context, detail);
        List<Finding> open = new Filter("", "", "", "").apply(detail);
        Suggestions suggestions = Suggestions.of(detail, List.of(finding));
        site.page(
                context,
                "finding",
                Map.of(
                        "review",
                        review,
                        "finding",
                        finding,
                        "calculation",
                        Calculation.of(detail, List.of(finding), suggestions, review.options()),
                        "next",
                        open.stream().skip(open.indexOf(finding) + 1L).limit(1).toList(),
                        "log",
                        site.workbench().store().log(review.project().id()).stream()
                                .filter(entry -> entry.finding().equals(finding.id()))
                                .toList()));
    }

    /** On the findings that are ticked, or on all that the filter in the address admits. */
    private void decide(Context context) {
        Submission submission = site.submission(context);
        StoredReport report = site.workbench().report(submission);
        Set<String> ticked = Set.copyOf(context.formParams("finding"));
        List<Finding> findings = Site.field(context, "scope").equals("all")
                ? Filter.of(context).apply(report)
                : report.findings().stream()
                        .filter(finding -> ticked.contains(finding.id()))
                        .toList();
        site.workbench()
                .decide(
                        submission,
                        findings,
                        Site.choice(Decision.Kind.class, Site.field(context, "kind")),
                        Site.field(context, "text"),
                        Site.field(context, Site.AUTHOR));
        Site.remember(context, Site.AUTHOR, Site.field(context, Site.AUTHOR).strip());
        String back = Site.field(context, "back");
        Site.goTo(context, back.matches("/submissions/[!-~]*") ? back : "/submissions/" + submission.id());
    }
}
