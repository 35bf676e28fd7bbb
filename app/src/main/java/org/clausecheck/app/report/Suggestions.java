package org.clausecheck.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.engine.result.Remedy;

/** The remedies of those violations for which a report seeks them. */
public record Suggestions(Map<String, List<Remedy>> byFinding) {
    private static final int WORDED = 3;

    public static Suggestions of(Report report, ReportOptions options) {
        return of(report, Findings.items(report).toList(), options);
    }

    /** {@code findings} include all the report's violations. */
    static Suggestions of(Report report, List<Finding> findings, ReportOptions options) {
        Stream<Finding> violations = findings.stream().filter(Finding::isViolation);
        return of(
                report,
                options.suggestAll()
                        ? violations.toList()
                        : Findings.byCheck(violations).stream()
                                .map(group -> group.get(0))
                                .toList());
    }

    /** For those of these findings that failed. */
    public static Suggestions of(Report report, List<Finding> findings) {
        List<Finding> failures = findings.stream()
                .filter(finding -> finding.status() == Status.FAIL)
                .toList();
        return new Suggestions(report instanceof CheckResult live ? live.remedies(failures) : Map.of());
    }

    /** Empty if none was sought. */
    public Optional<List<Remedy>> forFinding(Finding finding) {
        return finding.status() == Status.FAIL ? Optional.ofNullable(byFinding.get(finding.id())) : Optional.empty();
    }

    public Optional<Text> describe(Finding finding) {
        return forFinding(finding)
                .map(remedies -> remedies.isEmpty()
                        ? new Text("单独调整一项常用规格或牌号不能解决", "no single change of a stock size or grade is enough")
                        : Text.join(
                                new Text("；或 ", "; or "),
                                remedies.stream()
                                        .limit(WORDED)
                                        .map(remedy -> describe(remedy, finding))
                                        .toList()));
    }

    private static Text describe(Remedy remedy, Finding finding) {
        Double after = remedy.utilisation();
        return Text.of(
                "%s%s %s -> %s%s",
                "%s%s %s -> %s%s",
                remedy.subject().equals(finding.subject()) ? "" : Text.of("%s 的", "on %s, ", remedy.subject()),
                remedy.input().name(),
                remedy.from(),
                (remedy.to() + " " + remedy.unit()).strip(),
                after == null ? "" : Text.of("，比值 %s", " gives %s", Page.utilisation(after)));
    }
}
