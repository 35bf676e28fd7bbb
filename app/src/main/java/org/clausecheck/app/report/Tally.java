package org.clausecheck.app.report;

import java.util.List;
import java.util.function.ToLongFunction;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;

/** How many findings of each kind a report has. Every summary is printed from this. */
public record Tally(
        long violations,
        long advisories,
        long passes,
        long needsData,
        long outsideScope,
        long manual,
        long notApplicable,
        long cautions) {
    public static Tally of(Report report) {
        List<Finding> findings = report.findings();
        ToLongFunction<Status> with = status ->
                findings.stream().filter(finding -> finding.status() == status).count();
        return new Tally(
                findings.stream().filter(Finding::isViolation).count(),
                findings.stream().filter(Finding::isAdvisory).count(),
                with.applyAsLong(Status.PASS),
                with.applyAsLong(Status.NEEDS_DATA),
                with.applyAsLong(Status.OUTSIDE_SCOPE),
                with.applyAsLong(Status.MANUAL),
                with.applyAsLong(Status.NOT_APPLICABLE),
                report.cautions().size());
    }

    public Text describe() {
        return Text.of(
                "违反 %d 项，建议性条文未满足 %d 项，满足 %d 项，缺少资料 %d 项，标准未涵盖 %d 项，需人工审查 %d 项，提示 %d 条",
                "violations %d, advisories %d, passes %d, lacking data %d, outside the standard %d, for the reviewer %d, cautions %d",
                violations,
                advisories,
                passes,
                needsData,
                outsideScope,
                manual,
                cautions);
    }
}
