package org.clausecheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.authoring.RuleFolder;
import org.clausecheck.io.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code clausecheck rules new}. */
@Command(name = "new", description = "Starts a standard: writes a small pack that works, with a design to try it on.")
final class NewCommand implements Callable<Integer> {
    private static final List<String> STARTER = List.of(
            "pack.yaml",
            "clauses.csv",
            "choices.csv",
            "symbols.csv",
            "readings.yaml",
            "facts.drl",
            "1-ties.drl",
            "1-ties.examples.yaml",
            "table-1.0.2.csv",
            "design.yaml");

    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "ID",
            description = "The standard's id: lower-case letters, digits and hyphens.")
    private String id;

    @Parameters(index = "1", paramLabel = "DIR")
    private Path target;

    @Override
    public Integer call() throws IOException {
        if (!id.matches("[a-z][a-z0-9-]*") || List.of(NewFolder.COMMON, "lib").contains(id)) {
            throw Problems.refusal(
                    "standard",
                    Place.NOWHERE,
                    "“%s”不能用作标准的 id。请用小写字母、数字和连字符，如 my-code。",
                    "'%s' cannot be a standard's id. Use lower-case letters, digits and hyphens, as in my-code.",
                    id);
        }
        NewFolder.ofPack(target, id, RuleFolder.shipped().path().resolve(NewFolder.COMMON), folder -> {
            for (String name : STARTER) {
                try (InputStream in = requireNonNull(NewCommand.class.getResourceAsStream("/starter-pack/" + name))) {
                    Files.writeString(
                            folder.resolve(name),
                            new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("STANDARD-ID", id));
                }
            }
        });
        return CopyCommand.sayWhatNext(Main.of(spec).page(), target, id);
    }
}
