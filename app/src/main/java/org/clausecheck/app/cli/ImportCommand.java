package org.clausecheck.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.design.DesignUpdate;
import org.clausecheck.app.importer.Aliases;
import org.clausecheck.app.importer.Import;
import org.clausecheck.app.importer.Reimport;
import org.clausecheck.app.importer.model.Census;
import org.clausecheck.app.report.MissingInput;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Text;
import org.clausecheck.domain.Tree;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck import}. */
@Command(
        name = "import",
        description = "Writes a design from the output of YJK, PKPM or ETABS, and lists what is still to be given.")
final class ImportCommand implements Callable<Integer> {
    private static final int FIRST_PROBLEMS = 40;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private AlsoOption also;

    @Parameters(index = "0", paramLabel = "yjk|pkpm|etabs")
    private Import.Source source;

    @Parameters(
            index = "1",
            paramLabel = "PATH",
            description =
                    "The folder of results; also YJK's model database, or a workbook, .e2k or .$et file of ETABS.")
    private Path path;

    @Option(names = "--standard", required = true, paramLabel = "ID")
    private String standard = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DESIGN",
            description = "The .xlsx, .yaml or .json to write. If it exists, what you added to it is kept.")
    private Path output = Path.of("");

    @Option(
            names = "--seismic",
            paramLabel = "REGEX",
            description = "Matches the names or numbers of the seismic combinations, where the files do not tell them.")
    private @Nullable Pattern seismic;

    @Option(
            names = "--combinations",
            paramLabel = "REGEX",
            description =
                    "Matches the names of the combinations, where an ETABS table does not tell them from load cases.")
    private @Nullable Pattern combinations;

    @Override
    public Integer call() {
        Main main = Main.of(spec);
        ClauseCheck checker = rules.checker();

        Page page = main.page();
        Census census = importTo(checker, page);
        listMissing(checker, page);
        page.heading("模型中的构件", "Members of the model");
        census.lines().forEach(line -> page.line(0, line));
        page.flush();
        return Exit.CLEAN;
    }

    private Census importTo(ClauseCheck checker, Page page) {
        InputModel asked = checker.inputModel(standard, also.ids());
        Optional<DesignDocument> existing = Optional.of(output)
                .filter(file -> Files.isRegularFile(file) && file.toFile().length() > 0)
                .map(file -> earlier(checker));
        // The standards that the earlier design added stay.
        InputModel model =
                existing.map(design -> checker.inputModel(design, also.ids())).orElse(asked);
        Import made = Import.of(source, path, model, new Import.Answers(combinations, seismic), page.language());
        if (existing.isEmpty()) {
            OutputFile.writeDesign(output, path, DesignFile.content(made.design(), output, model, page.language()));
            describe(made, page);
            return made.census();
        }
        Tree.Mapping earlier = existing.get().root();
        Reimport again = new Reimport(new Aliases(model).resolvedIn(earlier), made.design());
        DesignUpdate update = new DesignUpdate(output, earlier, again.design(), model, page.language());
        Optional<Path> backup = OutputFile.writeDesign(output, path, update);
        describe(made, page);
        page.line(
                0,
                "- 已保留你补充的内容；原文件另存为 %s。",
                "- What you had added is kept; the earlier file is now %s.",
                backup.orElseThrow());
        Stream.concat(again.notices().stream(), update.notices().stream())
                .forEach(notice -> page.line(0, "- %s", "- %s", notice));
        if (!again.unmatched().isEmpty()) {
            page.heading(
                    "%s",
                    "%s",
                    update.isWorkbook()
                            ? new Text(
                                    "新的计算结果中已找不到（其所在行标为“#已删除”，留在表中，不再读入）",
                                    "No longer matched; their rows stay in the workbook, marked #removed, and are not read")
                            : new Text(
                                    "新的计算结果中已找不到（其上补充的内容只留在原文件中）",
                                    "No longer matched; what you added to these is only in the earlier file"));
            page.wrapped(0, again.unmatched());
        }
        return made.census();
    }

    private void describe(Import made, Page page) {
        page.line(
                0,
                "已写入 %s：%d 层，%d 个墙肢。",
                "Wrote %s: %d storeys, %d piers.",
                output,
                made.design().items("storeys").size(),
                made.census().countRead(Census.Kind.PIER));
        made.notices().forEach(notice -> page.line(0, "- %s", "- %s", notice));
    }

    private DesignDocument earlier(ClauseCheck checker) {
        DesignDocument earlier = DesignFile.readWhole(output, checker, also.ids());
        if (!earlier.root().text("standard").equals(standard)) {
            throw Problems.refusal(
                    "output",
                    Place.of(output.toString()),
                    "该文件不是按 %s 的设计，未作改动。请另选文件名。",
                    "This is no design to %s, and was left as it is. Choose another name.",
                    standard);
        }
        return earlier;
    }

    /** By checking the file that was written, so the list is exactly what a check would ask for. */
    private void listMissing(ClauseCheck checker, Page page) {
        Problems refused = new Problems();
        refused.attempt(() -> DesignFile.check(output, checker, CheckOptions.DEFAULT))
                .ifPresent(report -> {
                    page.heading(
                            "尚需补充（截面的内容在“做法”details 中每种厚度填一次）",
                            "Still to be given (a section's inputs once for each thickness, under details)");
                    MissingInput.of(report)
                            .forEach(input -> page.line(
                                    0,
                                    "%s  %s（%d 项检查）",
                                    "%s  %s (%d checks)",
                                    input.input().key(),
                                    input.input().name(),
                                    input.findings().size()));
                });
        if (!refused.isEmpty()) {
            page.heading("检查前需先改正", "To be mended before a check");
            refused.sorted().stream()
                    .limit(FIRST_PROBLEMS)
                    .forEach(problem -> page.line(0, problem.in(page.language())));
        }
    }
}
