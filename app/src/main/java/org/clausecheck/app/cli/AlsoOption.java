package org.clausecheck.app.cli;

import java.util.List;
import picocli.CommandLine.Option;

/** {@code --also ID,ID}. */
final class AlsoOption {
    @Option(
            names = "--also",
            split = "[,，]",
            splitSynopsisLabel = ",",
            paramLabel = "ID",
            description = "Further standards that the building answers to, such as the general codes.")
    private List<String> ids = List.of();

    List<String> ids() {
        return ids.stream().map(String::strip).filter(id -> !id.isEmpty()).toList();
    }
}
