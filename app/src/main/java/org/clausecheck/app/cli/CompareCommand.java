package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.Tally;
import org.clausecheck.app.report.Wording;
import org.clausecheck.app.review.Changes;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.io.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck compare}. It exits as a check of the later design would, but not with 0 if a violation only vanished. */
@Command(
        name = "compare",
        description =
                "Says which failures of a design are fixed, remain, are new, or are no longer checked in its resubmission.")
final class CompareCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private AlsoOption also;

    @Mixin
    private FormatOption format;

    @Parameters(index = "0", paramLabel = "OLD")
    private Path earlier;

    @Parameters(index = "1", paramLabel = "NEW")
    private Path later;

    @Mixin
    private StageOption stage;

    @Override
    public Integer call() throws IOException {
        Main main = Main.of(spec);
        ClauseCheck checker = rules.checker();
        Problems problems = new Problems();
        List<Report> reports = Stream.of(earlier, later)
                .<Report>flatMap(file ->
                        problems
                                .attempt(() -> DesignFile.check(
                                        file, checker, stage.options().withAlso(also.ids())))
                                .stream())
                .toList();
        problems.refuseIfAny();
        Report now = reports.get(1);
        if (!reports.get(0).standard().id().equals(now.standard().id())) {
            throw Problems.refusal(
                    "standard",
                    Place.of(later.toString()),
                    "两个设计依据的标准不同，无法比较。",
                    "The two designs are to different standards, and cannot be compared.");
        }
        Changes changes = Changes.between(reports.get(0), now);
        format.write(main, page -> print(changes, now, page), json -> changes.write(json, main.language()));
        boolean vanished = changes.with(Changes.Fate.NO_LONGER_CHECKED).stream()
                .anyMatch(change -> change.finding().force().isBinding());
        return Exit.of(vanished && now.verdict() == Verdict.NO_VIOLATIONS ? Verdict.INCOMPLETE : now.verdict());
    }

    private static void print(Changes changes, Report now, Page page) {
        page.line(0, "新设计的结论：%s", "Verdict on the later design: %s", Wording.verdict(now));
        page.line(0, Tally.of(now).describe());
        for (Changes.Fate fate : Changes.Fate.values()) {
            page.heading("%s：%d", "%s: %d", fate.label(), changes.with(fate).size());
            changes.with(fate)
                    .forEach(change -> page.line(
                            0,
                            "%s［%s］%s  %s：%s",
                            "%s [%s] %s  %s: %s",
                            change.finding().citedCheck(),
                            change.finding().force().label(),
                            Wording.subject(change.finding()),
                            Text.of(
                                    "%s%s",
                                    "%s%s", change.finding().title(), Wording.alsoCited(List.of(change.finding()))),
                            change.detail()));
        }
    }
}
