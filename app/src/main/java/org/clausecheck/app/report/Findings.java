package org.clausecheck.app.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.RefusedException;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.io.Problems;
import org.clausecheck.io.Spelling;

/** The ways in which reports group findings. */
public final class Findings {
    /** A failure with no ratio is worse than any with one; a pass with none is the mildest. */
    public static final Comparator<Finding> WORST_FIRST = Comparator.comparing(Finding::status)
            .thenComparingDouble(finding -> {
                Double utilisation = finding.utilisation();
                return utilisation != null
                        ? -utilisation
                        : finding.status() == Status.FAIL ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            });

    private Findings() {}

    /** The checks in their order, and in each the worst first. */
    public static List<List<Finding>> byCheck(Stream<Finding> findings) {
        return grouped(findings, finding -> finding.citedClause() + " " + finding.citedCheck()).values().stream()
                .map(group -> group.stream().sorted(WORST_FIRST).toList())
                .toList();
    }

    public static <K> Map<K, List<Finding>> grouped(Stream<Finding> findings, Function<Finding, K> key) {
        return findings.collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** Without those that another standard's finding stands for. */
    public static Stream<Finding> items(Report report) {
        return report.findings().stream().filter(finding -> finding.sameAs() == null);
    }

    public static Stream<Finding> with(Report report, Status status) {
        return items(report).filter(finding -> finding.status() == status);
    }

    /** Whether a finding is about a member, one of its parts, or one of its copies on storeys. */
    public static boolean concerns(Finding finding, String member) {
        String subject = finding.subject();
        return subject.startsWith(member)
                && (subject.length() == member.length() || "/@".indexOf(subject.charAt(member.length())) >= 0);
    }

    /** Refuses an id that no finding is about. */
    public static List<Finding> ofMember(Report report, String member) {
        List<Finding> own = report.findings().stream()
                .filter(finding -> concerns(finding, member))
                .toList();
        if (own.isEmpty()) {
            throw unknownMember(
                    member,
                    report.findings().stream().map(Finding::subject).distinct().toList());
        }
        return own;
    }

    public static RefusedException unknownMember(String member, List<String> known) {
        return Problems.refusal(
                "scope",
                Place.NOWHERE,
                "本次检查中没有对象“%s”。%s",
                "There is no subject '%s' in this check. %s",
                member,
                Spelling.hint(member, known));
    }
}
