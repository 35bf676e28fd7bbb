package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.authoring.Impact;
import org.clausecheck.engine.authoring.RuleDiff;
import org.clausecheck.engine.authoring.RuleFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules diff}. */
@Command(
        name = "diff",
        description = "Shows what changed between two folders of rules, and what that does to the designs given.")
final class DiffCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private FormatOption format;

    @Parameters(index = "0", paramLabel = "OLD_DIR")
    private Path oldFolder;

    @Parameters(index = "1", paramLabel = "NEW_DIR")
    private Path newFolder;

    @Parameters(index = "2..*", paramLabel = "DESIGN")
    private List<Path> designs = List.of();

    @Option(
            names = "--stage",
            paramLabel = "design|construction",
            description = "The stage at which the designs are checked; design by default.")
    private Stage stage = Stage.DESIGN;

    @Override
    public Integer call() throws IOException {
        RuleFolder old = RuleFolder.at(oldFolder);
        RuleFolder current = RuleFolder.at(newFolder);
        ClauseCheck before = ClauseCheck.withRules(oldFolder);
        ClauseCheck after = ClauseCheck.withRules(newFolder);
        // One with only libraries changes the shipped packs.
        List<String> compared = current.standards().isEmpty() ? after.standards() : current.standards();
        // A folder made by `rules copy` has only the pack that is being edited, so the others are not "removed".
        List<String> uncompared =
                old.standards().stream().filter(id -> !compared.contains(id)).toList();

        Map<String, List<RuleDiff.Change>> changes = new LinkedHashMap<>();
        compared.forEach(id -> changes.put(id, current.changesSince(old, id)));
        List<Impact> impacts = designs.stream()
                .map(design -> Impact.of(design.toString(), check(before, design), check(after, design)))
                .toList();
        DiffReport report = new DiffReport(changes, uncompared, impacts);
        format.write(Main.of(spec), report::print, report::write);
        return Exit.CLEAN;
    }

    private Report check(ClauseCheck checker, Path design) {
        return DesignFile.check(design, checker, CheckOptions.DEFAULT.withStage(stage));
    }
}
