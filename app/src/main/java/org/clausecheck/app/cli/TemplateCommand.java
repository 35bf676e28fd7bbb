package org.clausecheck.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.DesignDocument;
import org.clausecheck.engine.InputModel;
import org.clausecheck.io.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck template}. */
@Command(
        name = "template",
        description = "Writes an empty workbook with a sheet for each kind of member of a standard.")
final class TemplateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private AlsoOption also;

    @Parameters(paramLabel = "STANDARD")
    private String standard;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The workbook to write; design.xlsx by default. An existing file is kept.")
    private Path output = Path.of("design.xlsx");

    @Override
    public Integer call() {
        InputModel model = rules.checker().inputModel(standard, also.ids());
        if (Files.isRegularFile(output) && output.toFile().length() > 0) {
            throw Problems.refusal(
                    "output",
                    Place.of(output.toString()),
                    "该文件已存在，未作改动。请另选文件名。",
                    "This file exists, and was left as it is. Choose another name.");
        }

        OutputFile.writeDesign(
                output,
                null,
                DesignFile.content(
                        DesignDocument.empty(standard, also.ids()),
                        output,
                        model,
                        Main.of(spec).language()));
        return Exit.CLEAN;
    }
}
