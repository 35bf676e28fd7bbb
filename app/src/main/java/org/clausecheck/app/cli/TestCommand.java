package org.clausecheck.app.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Language;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.authoring.Mutation;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.engine.authoring.TestRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules test}. */
@Command(name = "test", description = "Runs the examples of a pack, or of every pack. Exits 1 if one fails.")
final class TestCommand implements Callable<Integer> {
    private record Tested(TestRun run, Optional<Mutation.Result> mutation) {}

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private FormatOption format;

    @Parameters(paramLabel = "STANDARD", arity = "0..1")
    private @Nullable String standard;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "CLAUSE",
            description = "Only these chapters, sections or clauses: 3,6.2.")
    private List<String> only = List.of();

    @Option(
            names = "--mutate",
            description =
                    "Change each constant, comparison, min and max in turn, and list the changes that no example notices.")
    private boolean mutate;

    @Override
    public Integer call() throws IOException {
        RuleFolder folder = rules.folder();
        List<Tested> results = rules.standards(standard).stream()
                .map(id -> {
                    TestRun run = folder.test(id, only);
                    return new Tested(
                            run, mutate && run.isClean() ? Optional.of(folder.mutate(id, only)) : Optional.empty());
                })
                .toList();
        Main main = Main.of(spec);
        format.write(
                main,
                page -> results.forEach(tested -> {
                    print(tested.run(), page);
                    tested.mutation().ifPresent(result -> print(tested.run().standard(), result, page));
                }),
                json -> json.objects(null, results, tested -> write(tested, json, main.language())));
        return results.stream().allMatch(tested -> tested.run().isClean()) ? Exit.CLEAN : Exit.FAULTS;
    }

    static void print(TestRun run, Page page) {
        run.problems().forEach(problem -> page.line(0, problem.in(page.language())));
        for (TestRun.Failure failure : run.failures()) {
            page.line(0, "未通过：%s", "FAILED: %s", failure.example());
            failure.mismatches()
                    .forEach(mismatch -> page.line(
                            1,
                            "%s: %s %s：期望 %s，实得 %s",
                            "%s: %s %s: expected %s, got %s",
                            mismatch.place(),
                            mismatch.subject(),
                            mismatch.key(),
                            mismatch.expected(),
                            mismatch.actual()));
            page.working(2, failure.mismatches().get(0).working().get());
        }
        page.line(
                0,
                "%s：%d 个算例通过，%d 个未通过%s",
                "%s: %d passed, %d failed%s",
                run.standard(),
                run.passed(),
                run.failures().size(),
                run.problems().isEmpty()
                        ? ""
                        : Text.of(
                                "，另有 %d 处错误",
                                "; errors in examples: %d", run.problems().size()));
    }

    private static void print(String standard, Mutation.Result result, Page page) {
        result.unnoticed()
                .forEach(change -> page.line(
                        0,
                        "%s: 未被察觉：%s  %s",
                        "%s: unnoticed: %s  %s",
                        change.place(),
                        change.change(),
                        change.formula()));
        page.line(
                0,
                "%s：%d 处改动中算例察觉 %d 处（%.1f%%）",
                "%1$s: examples noticed %3$d of %2$d changes (%4$.1f%%)",
                standard,
                result.tried(),
                result.tried() - result.unnoticed().size(),
                Math.floor(1000 * result.share()) / 10);
    }

    private static void write(Tested tested, Json json, Language language) {
        json.put("standard", tested.run().standard());
        json.put("passed", tested.run().passed());
        json.put("failed", tested.run().failures().size());
        json.problems("errors", tested.run().problems(), language);
        json.objects("failures", tested.run().failures(), failure -> {
            json.put("example", failure.example());
            json.objects("mismatches", failure.mismatches(), mismatch -> {
                json.place(mismatch.place());
                json.put("subject", mismatch.subject());
                json.put("key", mismatch.key());
                json.put("expected", mismatch.expected());
                json.put("actual", mismatch.actual().in(language));
                json.steps("steps", mismatch.working().get().steps(), language);
            });
        });
        tested.mutation()
                .ifPresent(result -> json.object("mutation", () -> {
                    json.put("tried", result.tried());
                    json.put("noticed", result.tried() - result.unnoticed().size());
                    json.objects("unnoticed", result.unnoticed(), change -> {
                        json.place(change.place());
                        json.put("change", change.change());
                    });
                }));
    }
}
