package org.clausecheck.app.report.html;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Suggestions;
import org.clausecheck.app.report.Wording;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.io.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** The calculation book (计算书): what {@code book/book.jte} shows, and which findings have their working in it. */
public final class Book {
    /** So many rows of a check are in its table; the other subjects are only named. */
    public static final int ROWS = 100;

    /** Failures have their working until it comes to this many steps, which keeps a tower's book small enough to open. */
    private static final int STEPS = 15_000;

    private final Report report;
    private final ReportOptions options;
    private final Suggestions suggestions;
    private final Map<String, Integer> anchors = new HashMap<>();
    private final List<Finding> worked;

    public Book(Report report, ReportOptions options) {
        this.report = report;
        this.options = options;
        this.suggestions = Suggestions.of(report, options);
        Set<Finding> chosen = new HashSet<>();
        Findings.grouped(
                        Findings.items(report)
                                .filter(finding -> finding.status() == Status.PASS || finding.status() == Status.FAIL),
                        Finding::citedClause)
                .values()
                .forEach(ofClause -> chosen.add(Collections.min(ofClause, Findings.WORST_FIRST)));
        chosen.addAll(failuresThatFit(report));
        this.worked = report.findings().stream()
                .filter(finding -> chosen.contains(finding)
                        || (finding.status() != Status.NOT_APPLICABLE
                                && (options.allSteps()
                                        || options.members().stream()
                                                .anyMatch(member -> Findings.concerns(finding, member)))))
                .toList();
        worked.forEach(finding -> anchors.put(finding.id(), anchors.size()));
    }

    /** The worst of every check, then the second worst of every check, and so on; after the worst, violations come first. */
    private static List<Finding> failuresThatFit(Report report) {
        List<List<Finding>> checks = Findings.byCheck(Findings.with(report, Status.FAIL));
        Map<Finding, Integer> ranks = new HashMap<>();
        checks.forEach(check -> IntStream.range(0, check.size()).forEach(rank -> ranks.put(check.get(rank), rank)));
        List<Finding> ranked = checks.stream()
                .flatMap(List::stream)
                .sorted(Comparator.<Finding, Boolean>comparing(
                                failure -> failure.isAdvisory() && ranks.getOrDefault(failure, 0) > 0)
                        .thenComparing(failure -> ranks.getOrDefault(failure, 0)))
                .toList();
        int count = 0;
        for (int steps = 0; count < ranked.size() && (steps < STEPS || count < checks.size()); count++) {
            // A heading and its inputs take the room of a few steps.
            steps += 3 + ranked.get(count).working().steps().size();
        }
        return ranked.subList(0, count);
    }

    public void write(OutputStream out) throws IOException {
        Templates.render("book/book", Map.of("book", this, "t", new Words(options.language())), out);
    }

    /** From the bottom up. A stored report knows them only by its findings. */
    public static List<String> storeysOf(Report report) {
        return report instanceof CheckResult live
                ? live.storeys()
                : report.findings().stream()
                        .map(Finding::storey)
                        .filter(Objects::nonNull)
                        .distinct()
                        .sorted(NaturalOrder::compare)
                        .toList();
    }

    public Report report() {
        return report;
    }

    public ReportOptions options() {
        return options;
    }

    public Suggestions suggestions() {
        return suggestions;
    }

    /** The id of a finding's working on the page; null if that is not in the book. */
    public @Nullable String anchorOf(Finding finding) {
        return anchors.containsKey(finding.id()) ? "f" + anchors.get(finding.id()) : null;
    }

    public long failuresWithoutWorking() {
        return Findings.with(report, Status.FAIL)
                .filter(finding -> !anchors.containsKey(finding.id()))
                .count();
    }

    public List<List<Finding>> checks(Predicate<Finding> wanted) {
        return Findings.byCheck(Findings.items(report).filter(wanted));
    }

    /** Each is worked out as it is written. */
    public Iterable<Calculation> calculations() {
        SortedMap<String, List<Finding>> bySubject = new TreeMap<>(NaturalOrder::compare);
        bySubject.putAll(Findings.grouped(worked.stream(), Finding::subject));
        return () -> bySubject.values().stream()
                .map(findings -> Calculation.of(report, findings, suggestions, options))
                .iterator();
    }

    public String names(List<Finding> findings, Words words) {
        return findings.stream()
                .map(finding -> words.of(Wording.subject(finding)))
                .collect(Collectors.joining(", "));
    }
}
