package org.clausecheck.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.clausecheck.app.design.DesignFile;
import org.clausecheck.domain.Place;
import org.clausecheck.domain.Report;
import org.clausecheck.domain.Stage;
import org.clausecheck.engine.CheckOptions;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.engine.internal.outline.Impact;
import org.clausecheck.engine.internal.outline.RuleDiff;
import org.clausecheck.io.Problems;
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
        Library old = RulesOption.libraryAt(oldFolder);
        Library current = RulesOption.libraryAt(newFolder);
        // A folder made by `rules copy` has only the pack that is being edited, so the others are not "removed".
        List<String> uncompared = old.standards().stream()
                .filter(id -> !current.standards().contains(id))
                .toList();
        if (current.standards().isEmpty()) {
            throw Problems.refusal(
                    "standard", Place.of(newFolder.toString()), "该目录中没有规则包。", "This folder holds no rule pack.");
        }
        Map<String, List<RuleDiff.Change>> changes = new LinkedHashMap<>();
        current.standards()
                .forEach(id -> changes.put(
                        id,
                        RuleDiff.between(old.standards().contains(id) ? old.program(id) : null, current.program(id))));
        List<Impact> impacts = designs.stream()
                .map(design -> Impact.of(design.toString(), check(old, design), check(current, design)))
                .toList();
        DiffReport report = new DiffReport(changes, uncompared, impacts);
        format.write(Main.of(spec), report::print, report::write);
        return Exit.CLEAN;
    }

    private Report check(Library library, Path design) {
        return DesignFile.read(design, library).check(library, CheckOptions.DEFAULT.withStage(stage));
    }
}
