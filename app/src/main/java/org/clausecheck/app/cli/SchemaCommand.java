package org.clausecheck.app.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.clausecheck.app.design.DesignSchema;
import org.clausecheck.app.report.Json;
import org.clausecheck.engine.InputModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck schema}. */
@Command(name = "schema", description = "Prints the JSON Schema of a standard's design files.")
final class SchemaCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private RulesOption rules;

    @Mixin
    private AlsoOption also;

    @Parameters(paramLabel = "STANDARD")
    private String standard;

    @Override
    public Integer call() throws IOException {
        InputModel model = rules.checker().inputModel(standard, also.ids());
        Json.write(
                Main.of(spec).terminal().out(),
                json -> new DesignSchema(model, Main.of(spec).language(), json).write());
        return Exit.CLEAN;
    }
}
