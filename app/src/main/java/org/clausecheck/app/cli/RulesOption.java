package org.clausecheck.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.load.Installation;
import org.clausecheck.engine.internal.load.Library;
import org.clausecheck.io.Problems;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --rules DIR}. */
final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "A folder of rule packs to use in place of the shipped ones.")
    private @Nullable Path folder;

    /** With nothing loaded yet, so it sees the files as they are now. */
    Library library() {
        return libraryAt(folder == null ? Installation.current().rules() : folder);
    }

    /** The one named, or all in the folder. */
    List<String> standards(@Nullable String named) {
        List<String> standards = named == null ? library().standards() : List.of(named);
        if (standards.isEmpty()) {
            throw Problems.refusal(
                    "standard",
                    Place.of(library().folder().toString()),
                    "该目录中没有规则包。请指定规则包所在目录的上一级。",
                    "This folder holds no rule pack. Name the folder that the pack's folder is in.");
        }
        return standards;
    }

    static Library libraryAt(Path folder) {
        return new Library(folder, Installation.current());
    }
}
