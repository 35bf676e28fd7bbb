package org.clausecheck.app.report.html;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.clausecheck.app.report.Findings;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.jspecify.annotations.Nullable;

/** The worst finding of each storey and clause, for clauses that turn on loads or drifts, and for any that is not met. */
public record HeatMap(List<String> storeys, List<List<ClauseResult>> blocks, Map<List<String>, Finding> worst) {
    /** As many columns as fit across A4. */
    private static final int BLOCK = 18;

    /** {@code storeys} are from the bottom up. */
    public static HeatMap of(Report report, List<String> storeys) {
        Map<List<String>, Finding> worst = new HashMap<>();
        Set<String> shown = new HashSet<>();
        for (Finding finding : report.findings()) {
            String storey = finding.storey();
            Status status = finding.status();
            if (storey != null
                    && finding.sameAs() == null
                    && (status == Status.PASS || status == Status.FAIL || status.isUndecided())) {
                worst.merge(
                        List.of(storey, finding.citedClause()),
                        finding,
                        (one, other) -> Findings.WORST_FIRST.compare(other, one) < 0 ? other : one);
                if (status == Status.FAIL
                        || (finding.utilisation() != null
                                && (finding.combination() != null
                                        || finding.subject().equals(storey)))) {
                    shown.add(finding.citedClause());
                }
            }
        }
        List<ClauseResult> clauses = report.clauses().stream()
                .filter(clause -> shown.contains(clause.cited()))
                .toList();
        int count = (clauses.size() + BLOCK - 1) / BLOCK;
        return new HeatMap(
                IntStream.range(0, storeys.size())
                        .mapToObj(i -> storeys.get(storeys.size() - 1 - i))
                        .toList(),
                IntStream.range(0, count)
                        .mapToObj(i -> clauses.subList(i * clauses.size() / count, (i + 1) * clauses.size() / count))
                        .toList(),
                worst);
    }

    public @Nullable Finding at(String storey, ClauseResult clause) {
        return worst.get(List.of(storey, clause.cited()));
    }

    public static String toneOf(Finding finding) {
        double utilisation = Objects.requireNonNullElse(finding.utilisation(), 0.0);
        return finding.status() != Status.PASS
                ? Words.toneOf(finding)
                : utilisation > 0.9 ? "high" : utilisation > 0.7 ? "middle" : "low";
    }

    /** Rounded up, so that no failure reads 1.00. */
    public static String textOf(Finding finding) {
        Double utilisation = finding.utilisation();
        if (utilisation == null) {
            return finding.status() == Status.PASS ? "✓" : finding.status() == Status.FAIL ? "✗" : "?";
        }
        return utilisation >= 10
                ? "≥10"
                : String.format(Locale.ROOT, "%.2f", Math.ceil(utilisation * 100 - 1e-7) / 100);
    }
}
