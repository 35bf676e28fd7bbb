package org.clausecheck.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.engine.ClauseCheck;
import org.clausecheck.engine.authoring.RuleFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --rules DIR}. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description =
                    "A folder of rule packs and libraries, which take the place of shipped ones of the same name.")
    private @Nullable Path folder;

    /** With nothing loaded yet, so it sees the files as they are now. */
    ClauseCheck checker() {
        return folder == null ? ClauseCheck.withShippedRules() : ClauseCheck.withRules(folder);
    }

    /** Likewise. */
    RuleFolder folder() {
        return folder == null ? RuleFolder.shipped() : RuleFolder.at(folder);
    }

    /** The one named, or all in the folder. One that has only libraries changes the shipped packs. */
    List<String> standards(@Nullable String named) {
        List<String> own = named == null ? folder().standards() : List.of(named);
        return own.isEmpty() ? checker().standards() : own;
    }
}
