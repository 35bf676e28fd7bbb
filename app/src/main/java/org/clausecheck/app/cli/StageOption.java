package org.clausecheck.app.cli;

import org.clausecheck.domain.Stage;
import org.clausecheck.engine.CheckOptions;
import picocli.CommandLine.Option;

/** {@code --stage design|construction}. */
final class StageOption {
    @Option(
            names = "--stage",
            paramLabel = "design|construction",
            description = "construction adds fabrication and acceptance; design by default.")
    private Stage stage = Stage.DESIGN;

    CheckOptions options() {
        return CheckOptions.DEFAULT.withStage(stage);
    }
}
