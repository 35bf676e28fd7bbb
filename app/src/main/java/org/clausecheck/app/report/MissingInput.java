package org.clausecheck.app.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Report;

/** An input that a design lacks, with the findings that wait for it. */
public record MissingInput(Named input, List<Finding> findings) {
    /** The most wanted first. */
    public static List<MissingInput> of(Report report) {
        Map<Named, List<Finding>> waiting = new LinkedHashMap<>();
        report.findings()
                .forEach(finding -> finding.missing()
                        .forEach(input -> waiting.computeIfAbsent(input, fresh -> new ArrayList<>())
                                .add(finding)));
        return waiting.entrySet().stream()
                .map(entry -> new MissingInput(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(each -> -each.findings().size()))
                .toList();
    }

    public List<String> clauses() {
        return findings.stream().map(Finding::citedClause).distinct().toList();
    }

    public List<String> subjects() {
        return findings.stream().map(Finding::subject).distinct().toList();
    }
}
