package org.clausecheck.app.report;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.internal.check.Insight;
import org.clausecheck.engine.internal.design.Subject;
import org.clausecheck.engine.internal.outline.RuleText;
import org.clausecheck.engine.internal.pack.Rule;

/** The whole working of one member, passes too, and why a clause does not apply to it. */
public record Explanation(Report report, String member, Predicate<String> wanted, Page page) {
    public void write() {
        Insight insight = Insight.of(report).orElseThrow();
        List<Subject> subjects = insight.design().subjects().stream()
                .filter(subject -> subject.id().equals(member) || subject.id().startsWith(member + "/"))
                .toList();
        if (subjects.isEmpty()) {
            throw Findings.unknownMember(
                    member,
                    insight.design().subjects().stream().map(Subject::id).toList());
        }
        List<Finding> findings = report.findings().stream()
                .filter(finding -> Findings.concerns(finding, member) && wanted.test(finding.clause()))
                .toList();
        Suggestions suggestions = Suggestions.of(report, findings);
        Map<String, List<Finding>> byClause = Findings.grouped(findings.stream(), Finding::clause);
        Map<String, List<Rule>> rules =
                insight.rulesFor(subjects).stream().collect(Collectors.groupingBy(Rule::clause));
        Wording.basis(report).forEach((label, value) -> page.line(0, "%s：%s", "%s: %s", label, value));
        List<ClauseResult> clauses = report.clauses().stream()
                .filter(clause -> wanted.test(clause.clause()))
                .toList();
        for (ClauseResult clause : clauses) {
            List<Rule> own = rules.getOrDefault(clause.clause(), List.of());
            if (byClause.containsKey(clause.clause()) || !own.isEmpty() || clauses.size() == 1) {
                page.heading("%s  %s", "%s  %s", clause.clause(), clause.gist());
                Optional.ofNullable(byClause.get(clause.clause()))
                        .ifPresentOrElse(
                                found -> found.forEach(finding -> write(finding, suggestions)),
                                () -> whyNot(clause, own));
            }
        }
        Set<String> cited = findings.stream()
                .flatMap(finding -> finding.readings().stream())
                .collect(Collectors.toSet());
        if (!cited.isEmpty()) {
            page.heading("%s", "%s", Wording.READINGS);
        }
        report.readings().stream()
                .filter(reading -> cited.contains(reading.id()))
                .forEach(reading -> page.line(
                        0, "%s（%s）%s", "%s (%s) %s", reading.id(), Wording.confidence(reading), reading.text()));
    }

    private void write(Finding finding, Suggestions suggestions) {
        page.line(
                0,
                "%s  %s%s  %s",
                "%s  %s%s  %s",
                finding.check(),
                Wording.subject(finding),
                finding.combination() == null ? "" : " [" + finding.combination() + "]",
                finding.message());
        page.working(2, finding.working());
        finding.assumptions().forEach(text -> page.line(2, "假定：%s", "assumed: %s", text));
        finding.cautions().forEach(text -> page.line(2, "提示：%s", "caution: %s", text));
        suggestions.describe(finding).ifPresent(remedy -> page.line(2, "修改建议：%s", "remedy: %s", remedy));
    }

    private void whyNot(ClauseResult clause, List<Rule> rules) {
        if (rules.isEmpty() || clause.status() == Status.PENDING) {
            page.line(
                    0,
                    "不适用于 %s：%s",
                    "Does not apply to %s: %s",
                    member,
                    clause.reason().isEmpty() ? new Text("该条针对别的对象", "it is about other subjects") : clause.reason());
        } else if (report.stage()
                        .compareTo(requireNonNull(Insight.of(report)
                                        .orElseThrow()
                                        .program()
                                        .pack()
                                        .clauses()
                                        .get(clause.clause()))
                                .stage())
                < 0) {
            page.line(0, "未检查：%s", "Not checked: it %s", clause.reason());
        } else {
            page.line(0, "不适用于 %s。该条的规则只针对：", "Does not apply to %s. Its rules are only for:", member);
            rules.stream().map(RuleText::when).distinct().forEach(when -> page.line(1, when));
        }
    }
}
