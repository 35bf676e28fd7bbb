package org.clausecheck.app.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Named;
import org.clausecheck.domain.Remark;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Standard;
import org.clausecheck.domain.Status;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.input.FactType;
import org.clausecheck.io.Background;

/** The report for a terminal: the verdict first, then what needs doing, most pressing first. */
public record TextReport(Report report, List<Finding> open, ReportOptions options, Page page) {
    /** The findings that are {@code open} are picked out once, as a tower has a hundred times as many that are not. */
    public TextReport(Report report, ReportOptions options, Page page) {
        this(
                report,
                Findings.items(report)
                        .filter(finding -> finding.status() != Status.PASS && finding.status() != Status.NOT_APPLICABLE)
                        .toList(),
                options,
                page);
    }

    public void write() {
        Supplier<Suggestions> suggestions = new Background<>("remedies", () -> Suggestions.of(report, open, options));
        summary();
        FailureList failures = new FailureList(report, options, suggestions.get(), page);
        failures.write(
                new Text("违反条文", "Violations"),
                open.stream().filter(Finding::isViolation).toList(),
                true);
        failures.write(
                new Text("建议性条文（宜、可）未满足", "Advisories (a should or may is not met)"),
                open.stream().filter(Finding::isAdvisory).toList(),
                false);
        missingData();
        grouped(Status.OUTSIDE_SCOPE, new Text("标准未给出答案", "Outside the standard"));
        notDescribed();
        grouped(Status.MANUAL, new Text("需审查人判断", "For the reviewer"));
        remarks(new Text("提示", "Cautions"), report.cautions());
        remarks(new Text("所作假定", "Assumptions"), report.assumptions());
        remarks(Wording.TRUSTED, report.trusted());
        readings();
        if (options.allSteps()) {
            otherWorking();
        }
        ledger();
    }

    private void summary() {

        page.line(0, "结论：%s", "Verdict: %s", Wording.verdict(report));
        page.line(0, Tally.of(report).describe());
        if (report.findings().stream()
                .noneMatch(finding -> finding.status() == Status.PASS || finding.status() == Status.FAIL)) {
            page.line(0, "没有任何一项要求得到判定。", "No requirement was decided.");
        }
        page.blank();
        page.line(
                0,
                "设计：%s（%s；sha256 %s）",
                "Design:   %s (%s; sha256 %s)",
                report.designName(),
                Wording.stage(report.stage()),
                report.designSha256().substring(0, 12));
        for (Standard standard : report.standards()) {
            page.line(0, "标准：%s（%s）", "Standard: %s (%s)", standard.title(), standard.status());
            page.line(
                    0,
                    "规则：%s %s（%s）；clausecheck %s",
                    "Rules:    %s %s (%s); clausecheck %s",
                    standard.id(),
                    standard.version(),
                    standard.edited()
                            ? Text.of("已修改，与发布版不同；sha256 %s", "EDITED, not as shipped; sha256 %s", standard.sha256())
                            : "sha256 " + standard.sha256().substring(0, 12),
                    report.productVersion());
        }
        Wording.generalCodesNotChecked(report).ifPresent(advice -> page.line(0, advice));
        if (!report.figures().isEmpty()) {
            page.heading("%s", "%s", Wording.FIGURES);
        }
        Wording.figures(report).forEach(figure -> page.line(0, "- %s", "- %s", figure));
    }

    private void missingData() {
        Map<List<Named>, List<Finding>> byInputs = report.findings().stream()
                .filter(finding -> finding.status() == Status.NEEDS_DATA)
                .collect(Collectors.groupingBy(Finding::missing, LinkedHashMap::new, Collectors.toList()));
        if (byInputs.isEmpty()) {
            return;
        }
        page.heading("缺少资料", "Missing data");
        byInputs.entrySet().stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .forEach(group -> {
                    int inputs = group.getKey().size();
                    int checks = group.getValue().size();
                    page.line(
                            0,
                            "补充以下 %1$d 项输入，可判定 %2$d 项检查：",
                            "Give %3$s to decide %2$d %4$s:",
                            inputs,
                            checks,
                            inputs == 1 ? "this input" : "these " + inputs + " inputs",
                            checks == 1 ? "check" : "checks");
                    group.getKey().forEach(input -> page.line(1, "%s  %s", "%s  %s", input.key(), input.name()));
                    page.line(
                            1,
                            "涉及 %s；对象 %s",
                            "for %s; on %s",
                            Page.some(group.getValue().stream()
                                    .map(Finding::citedClause)
                                    .distinct()
                                    .toList()),
                            subjects(group.getValue()));
                });
    }

    private void grouped(Status status, Text title) {
        Map<String, List<Finding>> byCheck = with(status)
                .collect(Collectors.groupingBy(
                        finding -> finding.citedClause() + " " + finding.citedCheck(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        if (!byCheck.isEmpty()) {
            page.heading("%s", "%s", title);
        }
        for (List<Finding> group : byCheck.values()) {
            Map<Text, List<Finding>> byMessage = group.stream()
                    .collect(Collectors.groupingBy(Finding::message, LinkedHashMap::new, Collectors.toList()));
            byMessage.entrySet().stream()
                    .limit(FailureList.IN_FULL)
                    .forEach(same -> page.line(
                            0,
                            "%s  %s%s",
                            "%s  %s%s",
                            group.get(0).citedCheck(),
                            same.getKey(),
                            same.getValue().get(0).subject().equals(FactType.BUILDING)
                                    ? ""
                                    : Text.of("  [%s]", "  [%s]", subjects(same.getValue()))));
            List<Finding> rest = byMessage.values().stream()
                    .skip(FailureList.IN_FULL)
                    .flatMap(List::stream)
                    .toList();
            if (!rest.isEmpty()) {
                page.line(1, "同类：%s", "likewise: %s", subjects(rest));
            }
        }
    }

    private void notDescribed() {
        List<String> pending = clausesWith(clause -> clause.status() == Status.PENDING);
        if (!report.notDescribed().isEmpty()) {
            page.heading("设计未描述，因而未检查", "Not described, and so not checked");
            report.notDescribed().forEach(kind -> page.line(0, "%s  %s", "%s  %s", kind.key(), kind.name()));
        }
        if (!pending.isEmpty()) {
            page.heading("尚未编入规则，因而未检查", "Not yet encoded, and so not checked");
            page.line(0, Page.some(pending));
        }
    }

    private void remarks(Text title, List<Remark> remarks) {
        if (!remarks.isEmpty()) {
            page.heading("%s", "%s", title);
        }
        int most = 60;
        remarks.stream()
                .limit(most)
                .forEach(remark -> page.line(
                        0,
                        "- %s%s",
                        "- %s%s",
                        remark.text(),
                        remark.subjects().equals(List.of(FactType.BUILDING))
                                ? ""
                                : Text.of("  [%s]", "  [%s]", Page.some(remark.subjects()))));
        if (remarks.size() > most) {
            page.line(0, "另有 %d 条，见 --format json", "%d more: see --format json", remarks.size() - most);
        }
    }

    private void readings() {
        if (!report.readings().isEmpty()) {
            page.heading("%s", "%s", Wording.READINGS);
        }
        report.readings()
                .forEach(reading -> page.line(
                        0,
                        "%s（%s，%s）%s",
                        "%s (%s, %s) %s",
                        reading.id(),
                        reading.clause(),
                        Wording.confidence(reading),
                        reading.text()));
    }

    private void otherWorking() {
        page.heading("其余各项的计算过程", "Working of the other findings");
        report.findings().stream()
                .filter(finding -> finding.status() != Status.FAIL)
                .forEach(finding -> {
                    page.line(
                            0,
                            "%s  %s  %s  %s",
                            "%s  %s  %s  %s",
                            finding.citedCheck(),
                            Wording.subject(finding),
                            Objects.toString(finding.combination(), ""),
                            finding.message());
                    page.working(2, finding.working());
                });
    }

    private void ledger() {
        page.heading("全部 %d 条条文", "All %d clauses", report.clauses().size());
        Function<ClauseResult, Text> heading = clause ->
                clause.status() == Status.NOT_APPLICABLE && !clause.reason().isEmpty()
                        ? clause.reason()
                        : clause.status().label();
        report.clauses().stream()
                .sorted(Comparator.comparing(ClauseResult::status))
                .map(heading)
                .distinct()
                .forEach(each -> {
                    page.line(0, "%s：", "%s:", each);
                    page.wrapped(1, clausesWith(clause -> heading.apply(clause).equals(each)));
                });
    }

    private List<String> clausesWith(Predicate<ClauseResult> wanted) {
        return report.clauses().stream().filter(wanted).map(ClauseResult::cited).toList();
    }

    private Stream<Finding> with(Status status) {
        return open.stream().filter(finding -> finding.status() == status);
    }

    private Text subjects(List<Finding> findings) {
        return Page.some(findings.stream()
                .map(finding -> Wording.subject(finding).in(page.language()))
                .distinct()
                .toList());
    }
}
