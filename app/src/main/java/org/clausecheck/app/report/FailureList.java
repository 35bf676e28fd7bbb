package org.clausecheck.app.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clausecheck.domain.ClauseResult;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Step;
import org.clausecheck.domain.Text;

/** Failures by clause and check, the worst subject first. A long list thins out, so that a tower's stays readable. */
record FailureList(Report report, ReportOptions options, Suggestions suggestions, Page page) {
    /** So many subjects of a check show their numbers. */
    static final int IN_FULL = 10;

    /** So many more are named. */
    private static final int NAMED = 200;

    /** {@code withWorking} gives the worst subject of each check its whole working. */
    void write(Text title, List<Finding> failures, boolean withWorking) {
        if (failures.isEmpty()) {
            return;
        }
        page.heading("%s", "%s", title);
        Map<String, List<Finding>> byClause = failures.stream().collect(Collectors.groupingBy(Finding::citedClause));
        for (ClauseResult clause : report.clauses()) {
            if (byClause.containsKey(clause.cited())) {
                page.blank();
                page.line(0, "%s  %s", "%s  %s", clause.cited(), clause.gist());
                Findings.byCheck(byClause.get(clause.cited()).stream())
                        .forEach(ofCheck -> writeCheck(ofCheck, withWorking));
            }
        }
    }

    private void writeCheck(List<Finding> failures, boolean withWorking) {
        Finding worst = failures.get(0);
        page.line(
                1,
                "%s［%s］%s：%d 处不满足%s",
                "%s [%s] %s: %d not met%s",
                worst.citedCheck(),
                worst.force().label(),
                worst.title(),
                failures.size(),
                Wording.alsoCited(failures));
        // A failure with no ratio that reads as the first does adds only its name.
        int telling = worst.utilisation() == null
                        && Wording.outcome(worst).equals(Wording.outcome(failures.get(failures.size() - 1)))
                ? 1
                : IN_FULL;
        int inFull = options.allSteps() || options.suggestAll() ? failures.size() : Math.min(telling, failures.size());
        String formula = "";
        for (Finding failure : failures.subList(0, inFull)) {
            formula = writeFailure(failure, formula);
            suggestions.describe(failure).ifPresent(remedy -> page.line(4, "修改建议：%s", "remedy: %s", remedy));
            if (options.allSteps()) {
                page.working(4, failure.working());
            }
        }
        List<Finding> rest = failures.subList(inFull, failures.size());
        page.wrapped(2, rest.stream().limit(NAMED).map(this::brief).toList());
        if (rest.size() > NAMED) {
            page.line(
                    2,
                    "另有 %d 处，见 --steps all 或 --format json",
                    "%d more: see --steps all or --format json",
                    rest.size() - NAMED);
        }
        if (!worst.readings().isEmpty()) {
            page.line(2, "依据的勘误与解释：%s", "rests on readings %s", String.join(", ", worst.readings()));
        }
        if (withWorking && !options.allSteps() && worst.working().steps().size() > 1) {
            page.line(2, "%s 的计算过程：", "working for %s:", Wording.subject(worst));
            page.working(3, worst.working());
        }
    }

    /** Returns the formula, which is printed only where it differs from the one before. */
    private String writeFailure(Finding failure, String previous) {
        List<Step> steps = failure.working().steps();
        Optional<Step> verdict = steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
        String formula = verdict.map(Step::formula).orElse(previous);
        if (!formula.equals(previous)) {
            page.line(2, "要求：%s", "requires %s", formula);
        }
        page.line(2, brief(failure) + "  " + Wording.outcome(failure).in(page.language()));
        verdict.ifPresent(step -> page.line(4, step.substituted()));
        return formula;
    }

    private String brief(Finding failure) {
        Double utilisation = failure.utilisation();
        return Wording.subject(failure).in(page.language())
                + (failure.combination() == null ? "" : " [" + failure.combination() + "]")
                + (utilisation == null ? "" : " " + Page.utilisation(utilisation));
    }
}
