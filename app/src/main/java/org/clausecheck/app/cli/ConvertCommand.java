package org.clausecheck.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.app.report.Page;
import org.clausecheck.domain.Text;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck convert}. */
@Command(
        name = "convert",
        description = "Writes a design again as a workbook, YAML or JSON, by the new file's extension.")
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Parameters(index = "0", paramLabel = "DESIGN")
    private Path design;

    @Parameters(index = "1", paramLabel = "FILE", arity = "0..1", description = "The file to write.")
    private @Nullable Path target;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The same as FILE.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        Path file = output == null ? target : output;
        if (file == null || (output != null && target != null)) {
            throw new ParameterException(
                    spec.commandLine(),
                    new Text(
                                    "请指定一个要写入的文件，如 convert design.yaml -o design.xlsx",
                                    "Name one file to write, as in: convert design.yaml -o design.xlsx")
                            .in(Main.of(spec).language()));
        }
        ClauseCheck checker = rules.checker();
        DesignDocument read = DesignFile.readWhole(design, checker, List.of());
        InputModel model = checker.inputModel(read, List.of());
        Main main = Main.of(spec);
        Optional<Path> backup =
                OutputFile.writeDesign(file, design, DesignFile.content(read.root(), file, model, main.language()));
        Page page = new Page(main.terminal().err(), main.terminal().errCharset(), main.language());
        read.notices().forEach(notice -> page.line(0, notice));
        backup.ifPresent(kept -> page.line(0, "原文件另存为 %s。", "The earlier file is now %s.", kept));
        page.flush();
        return Exit.CLEAN;
    }
}
