package org.clausecheck.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.io.ClauseNumbers;

/** The whole working of one member, passes too, and why a clause does not apply to it. {@code only} is empty for all clauses. */
public record Explanation(CheckResult report, String member, List<String> only, Page page) {
    public void write() {
        Predicate<String> isOwn = id -> id.equals(member) || id.startsWith(member + "/");
        if (report.subjects().stream().noneMatch(isOwn)) {
            throw Findings.unknownMember(member, report.subjects());
        }
        List<Finding> findings = report.findings().stream()
                .filter(finding -> Findings.concerns(finding, member))
                .toList();
        Suggestions suggestions = Suggestions.of(report, findings);
        Map<String, List<Finding>> byClause = Findings.grouped(findings.stream(), Finding::citedClause);
        Map<String, List<String>> conditions = report.conditionsFor(isOwn);
        Wording.basis(report).forEach((label, value) -> page.line(0, "%s：%s", "%s: %s", label, value));
        List<ClauseResult> clauses = report.clauses().stream()
                .filter(clause -> only.stream()
                        .allMatch(choice -> ClauseNumbers.isChosen(clause.standard(), clause.clause(), choice)))
                .toList();
        for (ClauseResult clause : clauses) {
            List<String> own = conditions.getOrDefault(clause.cited(), List.of());
            if (byClause.containsKey(clause.cited()) || !own.isEmpty() || clauses.size() == 1) {
                page.heading("%s  %s", "%s  %s", clause.cited(), clause.gist());
                Optional.ofNullable(byClause.get(clause.cited()))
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
                finding.citedCheck(),
                Wording.subject(finding),
                finding.combination() == null ? "" : " [" + finding.combination() + "]",
                finding.message());
        if (!finding.alsoCited().isEmpty()) {
            page.line(2, Wording.alsoCited(List.of(finding)).in(page.language()).strip());
        }
        page.working(2, finding.working());
        finding.assumptions().forEach(text -> page.line(2, "假定：%s", "assumed: %s", text));
        finding.cautions().forEach(text -> page.line(2, "提示：%s", "caution: %s", text));
        suggestions.describe(finding).ifPresent(remedy -> page.line(2, "修改建议：%s", "remedy: %s", remedy));
    }

    private void whyNot(ClauseResult clause, List<String> conditions) {
        if (conditions.isEmpty() || clause.status() == Status.PENDING) {
            page.line(
                    0,
                    "不适用于 %s：%s",
                    "Does not apply to %s: %s",
                    member,
                    clause.reason().isEmpty() ? new Text("该条针对别的对象", "it is about other subjects") : clause.reason());
        } else if (report.stage().compareTo(report.stageOf(clause)) < 0) {
            page.line(0, "未检查：%s", "Not checked: it %s", clause.reason());
        } else {
            page.line(0, "不适用于 %s。该条的规则只针对：", "Does not apply to %s. Its rules are only for:", member);
            conditions.forEach(when -> page.line(1, when));
        }
    }
}
