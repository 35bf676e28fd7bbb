package org.clausecheck.app.report;

import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;

/** How many findings of each kind a report has; a requirement that several standards state counts once. Every summary is printed from this. */
public record Tally(
        long violations,
        long advisories,
        long passes,
        long needsData,
        long outsideScope,
        long manual,
        long notApplicable,
        long cautions) {
    @SuppressWarnings("EnumOrdinal") // Only as an index.
    public static Tally of(Report report) {
        long[] counts = new long[Status.values().length];
        long violations = 0;
        for (Finding finding : report.findings()) {
            if (finding.sameAs() != null) {
                continue;
            }
            Status status = finding.status();
            counts[status.ordinal()]++;
            violations += status == Status.FAIL && finding.isViolation() ? 1 : 0;
        }
        return new Tally(
                violations,
                counts[Status.FAIL.ordinal()] - violations,
                counts[Status.PASS.ordinal()],
                counts[Status.NEEDS_DATA.ordinal()],
                counts[Status.OUTSIDE_SCOPE.ordinal()],
                counts[Status.MANUAL.ordinal()],
                counts[Status.NOT_APPLICABLE.ordinal()],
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
