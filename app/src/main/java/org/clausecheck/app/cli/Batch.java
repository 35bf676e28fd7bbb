package org.clausecheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.clausecheck.app.report.Json;
import org.clausecheck.app.report.Page;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.Tally;
import org.clausecheck.app.report.Wording;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Verdict;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Checks many designs in turn. Whatever stops one does not stop the rest.
 *
 * @param folder where each design's report goes; null for the summary alone
 * @param format of the reports, or without a folder of the summary
 */
record Batch(
        Main main,
        Function<Path, Report> check,
        ReportOptions options,
        ReportFormat format,
        @Nullable Path folder) {
    /** From the best to the worst. A design that was not judged may hide anything. */
    private static final List<Integer> SEVERITY = List.of(Exit.CLEAN, Exit.INCOMPLETE, Exit.FAULTS, Exit.REFUSED);

    /** All that is kept of a design, so that memory does not grow with the batch. */
    private record Result(Path design, @Nullable Verdict verdict, Text headline, List<Text> details) {
        int exit() {
            return verdict == null ? Exit.REFUSED : Exit.of(verdict);
        }
    }

    int run(List<Path> named) throws IOException {
        if (folder == null ? format != ReportFormat.TEXT && format != ReportFormat.JSON : Files.isRegularFile(folder)) {
            throw Problems.refusal(
                    "output",
                    folder == null ? Place.NOWHERE : Place.of(folder.toString()),
                    "检查多个设计时，各份报告要写入目录。请用 -o 指定一个目录。",
                    "The reports on many designs go to a folder. Name one with -o.");
        }
        List<Path> designs = BatchFiles.designsOf(named);
        Map<Path, Path> reports = folder == null ? Map.of() : BatchFiles.reportsOf(designs, folder, format);
        Progress progress = new Progress(main.terminal(), designs.size());
        List<Result> results = new ArrayList<>();
        for (Path design : designs) {
            progress.show(results.size());
            Result result = checkOne(design, reports.get(design));
            results.add(result);
            progress.clear();
            if (result.verdict() == null) {
                Page errors = new Page(main.terminal().err(), main.terminal().errCharset(), main.language());
                errors.line(0, design.toString());
                result.details().forEach(line -> errors.line(1, line));
                errors.flush();
            }
        }
        int exit = results.stream()
                .map(Result::exit)
                .max(Comparator.comparing(SEVERITY::indexOf))
                .orElse(Exit.REFUSED);
        if (folder == null && format == ReportFormat.JSON) {
            Json.write(main.terminal().out(), json -> write(results, exit, json));
        } else {
            print(results, main.page());
        }
        return exit;
    }

    private Result checkOne(Path design, @Nullable Path file) {
        try {
            Report report = check.apply(design);
            if (file != null) {
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
                OutputFile.writeReport(file, design, out -> format.write(report, options, out, StandardCharsets.UTF_8));
            }
            return new Result(
                    design,
                    report.verdict(),
                    Wording.verdict(report),
                    List.of(Tally.of(report).describe()));
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            List<Text> reasons = new ArrayList<>(Failure.describe(failure));
            if (file != null && Files.exists(file)) {
                reasons.add(Text.of("%s 是此前留下的，已过时。", "%s is from an earlier run, and out of date.", file));
            }
            return new Result(design, null, new Text("未能审查", "NOT JUDGED"), reasons);
        }
    }

    private void print(List<Result> results, Page page) {
        for (Result result : results) {
            page.line(0, "%s：%s", "%s: %s", result.design(), result.headline());
            page.line(1, result.details().get(0));
        }
        IntFunction<Long> count =
                exit -> results.stream().filter(result -> result.exit() == exit).count();
        page.blank();
        page.line(
                0,
                "共 %d 个设计：未能审查 %d 个，存在违反条文 %d 个，审查不完整 %d 个，未发现违反条文 %d 个。",
                "Designs: %d. Not judged %d, with violations %d, incomplete %d, with no violations %d.",
                results.size(),
                count.apply(Exit.REFUSED),
                count.apply(Exit.FAULTS),
                count.apply(Exit.INCOMPLETE),
                count.apply(Exit.CLEAN));
        if (folder != null && count.apply(Exit.REFUSED) < results.size()) {
            page.line(0, "报告已写入 %s。", "The reports are in %s.", folder);
        }
        page.flush();
    }

    private void write(List<Result> results, int exit, Json json) {
        json.object(null, () -> {
            json.put("format", 1);
            json.put("exit", exit);
            json.objects("designs", results, result -> {
                json.put("design", result.design().toString());
                json.put("exit", result.exit());
                json.put("verdict", result.verdict());
                json.strings(
                        "messages",
                        result.details().stream()
                                .map(line -> line.in(main.language()))
                                .toList());
            });
        });
    }
}
