package org.clausecheck.app.web;

import io.javalin.http.Context;
import java.util.Comparator;
import java.util.List;
import org.clausecheck.app.report.Category;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.html.Words;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.io.ClauseNumbers;

/** Which findings to list. An empty part admits all, except that no {@code status} means those that ask for something. */
public record Filter(String status, String clause, String subject, String storey) {
    public static final int PAGE = 100;

    static Filter of(Context context) {
        return new Filter(
                Site.query(context, "status"),
                Site.query(context, "clause"),
                Site.query(context, "subject"),
                Site.query(context, "storey"));
    }

    static int pageOf(Context context) {
        String page = Site.query(context, "page");
        return page.matches("[1-9]\\d{0,5}") ? Integer.parseInt(page) : 1;
    }

    static List<Finding> page(List<Finding> all, int page) {
        return all.stream().skip((page - 1L) * PAGE).limit(PAGE).toList();
    }

    /** The gravest first, and else in the standard's order. */
    List<Finding> apply(Report report) {
        return report.findings().stream()
                .filter(finding -> status.isEmpty()
                        ? Category.of(finding).isPresent() && (finding.sameAs() == null || !clause.isEmpty())
                        : status.equals("all") || status.equals(Words.toneOf(finding)))
                .filter(finding -> clause.isEmpty()
                        || ClauseNumbers.isWithin(finding.citedClause(), clause)
                        || ClauseNumbers.isWithin(finding.standard() + ":" + finding.clause(), clause))
                .filter(finding -> (subject.isEmpty() || Findings.concerns(finding, subject))
                        && (storey.isEmpty() || storey.equals(finding.storey())))
                .sorted(Comparator.comparing(Finding::status).thenComparing(Finding::isAdvisory))
                .toList();
    }

    public String query() {
        return "?status=" + Site.encoded(status) + "&clause=" + Site.encoded(clause) + "&subject="
                + Site.encoded(subject) + "&storey=" + Site.encoded(storey);
    }
}
