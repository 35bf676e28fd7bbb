package org.clausecheck.app.cli;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Problem;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules watch}. It polls, since change events are unreliable on network drives. */
@Command(
        name = "watch",
        description =
                "Lints and tests a pack, or every pack, each time one of its files is saved. Stop it with Ctrl+C.")
final class WatchCommand implements Callable<Integer> {
    private static final Duration POLL = Duration.ofMillis(300);

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Parameters(paramLabel = "STANDARD", arity = "0..1")
    private @Nullable String standard;

    @Override
    public Integer call() {
        List<String> standards = rules.standards(standard);
        standards.forEach(rules.folder()::folderOf);
        Map<String, String> reviewed = new HashMap<>();
        Map<String, String> seen = new HashMap<>();
        Page page = Main.of(spec).page();
        try {
            while (true) {
                standards.forEach(id -> {
                    // Only once it has stopped changing, as a program may save in several writes.
                    String state = new Problems()
                            .attempt(() -> rules.folder().fingerprint(id))
                            .orElse("");
                    if (state.equals(seen.put(id, state)) && !state.equals(reviewed.put(id, state))) {
                        review(id, page);
                    }
                });
                Thread.sleep(POLL.toMillis());
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Exit.CLEAN;
        }
    }

    private void review(String id, Page page) {
        page.heading("%s", "%s", id);
        Problems refused = new Problems();
        List<Problem> faults = refused.attempt(() -> rules.folder().lint(id)).orElseGet(refused::sorted);
        LintCommand.print(id, faults, page);
        page.flush();
        refused.attempt(() -> rules.folder().test(id, List.of())).ifPresent(run -> TestCommand.print(run, page));
        refused.sorted().stream()
                .filter(problem -> !faults.contains(problem))
                .forEach(problem -> page.line(0, problem.in(page.language())));
        page.line(0, "等待下一次保存……", "Waiting for the next save...");
        page.flush();
    }
}
