package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.report.Findings;
import org.clausecheck.app.report.ReportOptions;
import org.clausecheck.app.report.format.ReportFormat;
import org.clausecheck.domain.CheckScope;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck check}. */
@Command(
        name = "check",
        description = "Checks a design, or many, against the standards that each names.",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:no violations",
            "1:violations",
            "2:bad usage, bad input or broken rules; nothing was judged",
            "3:incomplete"
        })
final class CheckCommand implements Callable<Integer> {
    private enum Steps {
        FAILED,
        ALL
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private AlsoOption also;

    @Parameters(
            paramLabel = "DESIGN",
            arity = "1..*",
            description =
                    "A design: YAML, JSON, a workbook, or a folder of CSV files. Any other folder is searched for designs.")
    private List<Path> designs;

    @Option(
            names = "--format",
            paramLabel = "text|json|html|docx|xlsx|junit",
            description = "The report's form; by default that of -o's extension, else text.")
    private @Nullable ReportFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report to a file, whole or not at all; for many designs, name a folder.")
    private @Nullable Path output;

    @Option(
            names = "--only",
            split = "[,，]",
            splitSynopsisLabel = ",",
            paramLabel = "CLAUSE",
            description = "Check only these chapters, sections or clauses: 3,6.2. ID:6.2 is that of one standard.")
    private List<String> only = List.of();

    @Option(
            names = "--scope",
            split = "[,，]",
            splitSynopsisLabel = ",",
            paramLabel = "NAME",
            description =
                    "Check only these sides of the design: building, strength, detailing, connections, protection.")
    private List<CheckScope> scopes = List.of();

    @Mixin
    private StageOption stage;

    @Option(
            names = "--steps",
            paramLabel = "failed|all",
            description = "Which findings show their working; failed by default.")
    private Steps steps = Steps.FAILED;

    @Option(
            names = "--member",
            paramLabel = "ID",
            description = "Give this member's whole working in the calculation book too; may be repeated.")
    private List<String> members = List.of();

    @Option(names = "--suggest", description = "Seek a remedy for every violation, not only the worst of each check.")
    private boolean suggest;

    @Override
    public Integer call() throws IOException {
        Main main = Main.of(spec);
        ClauseCheck checker = rules.checker();
        ReportOptions options = new ReportOptions(main.language(), steps == Steps.ALL, members, suggest, Map.of());
        if (BatchFiles.isBatch(designs)) {
            return new Batch(
                            main,
                            each -> check(each, checker),
                            options,
                            Objects.requireNonNullElse(format, ReportFormat.TEXT),
                            output)
                    .run(designs);
        }
        if (output == null && format != null && format.isBinary()) {
            throw Problems.refusal(
                    "output",
                    Place.NOWHERE,
                    "这种格式要写入文件。请加上 -o 报告.%s。",
                    "This format goes to a file. Add -o report.%s.",
                    format.extension());
        }
        Path design = designs.get(0);
        Report report = check(design, checker);
        if (output == null) {
            Objects.requireNonNullElse(format, ReportFormat.TEXT)
                    .write(
                            report,
                            options,
                            main.terminal().out(),
                            main.terminal().charset());
        } else {
            ReportFormat chosen = format == null ? ReportFormat.forFile(output) : format;
            OutputFile.writeReport(output, design, out -> chosen.write(report, options, out, StandardCharsets.UTF_8));
        }
        return Exit.of(report.verdict());
    }

    private Report check(Path design, ClauseCheck checker) {
        Report report = DesignFile.check(
                design,
                checker,
                stage.options()
                        .withAlso(also.ids())
                        .withScopes(scopes)
                        .withOnly(only.stream().map(String::strip).toList()));
        members.forEach(member -> Findings.ofMember(report, member));
        return report;
    }
}
