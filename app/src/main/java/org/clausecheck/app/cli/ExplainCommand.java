package org.clausecheck.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.report.Explanation;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Finding;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.CheckResult;
import org.clausecheck.engine.ClauseCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck explain}. */
@Command(
        name = "explain",
        description = "Prints one member's whole working, passes too, and says why a clause does not apply to it.")
final class ExplainCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private AlsoOption also;

    @Parameters(index = "0", paramLabel = "DESIGN")
    private Path design;

    @Parameters(
            index = "1",
            paramLabel = "MEMBER",
            description = "The id of a member, connection or storey, such as W1@3; or building.")
    private String member;

    @Parameters(index = "2", arity = "0..1", paramLabel = "CLAUSE", description = "A chapter, section or clause.")
    private @Nullable String clause;

    @Mixin
    private StageOption stage;

    @Override
    public Integer call() {
        ClauseCheck checker = rules.checker();
        List<String> only = Stream.ofNullable(clause).toList();
        CheckResult report = DesignFile.check(
                design, checker, stage.options().withAlso(also.ids()).withOnly(only));
        Page page = Main.of(spec).page();
        new Explanation(report, member, only, page).write();
        page.flush();
        List<Finding> own = report.findings().stream()
                .filter(finding -> Findings.concerns(finding, member))
                .toList();
        return Exit.of(
                own.stream().anyMatch(Finding::isViolation)
                        ? Verdict.VIOLATIONS
                        : own.stream().anyMatch(finding -> finding.status().isUndecided())
                                ? Verdict.INCOMPLETE
                                : Verdict.NO_VIOLATIONS);
    }
}
