package org.clausecheck.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.clausecheck.domain.Place;
import org.clausecheck.io.Problems;
import org.clausecheck.io.StagedOutput;

/** Makes the folder of a pack, whole or not at all, and never over one that is there. */
final class NewFolder {
    static final String COMMON = "common";

    /** Fills a folder. */
    interface Content {
        void writeTo(Path folder) throws IOException;
    }

    private NewFolder() {}

    /** Makes {@code rules/id}, and beside it a copy of {@code common} unless there is one. */
    static void ofPack(Path rules, String id, Path common, Content content) throws IOException {
        of(rules.resolve(id), folder -> {
            if (!Files.exists(rules.resolve(COMMON))) {
                create(rules.resolve(COMMON), copyOf(common));
            }
            content.writeTo(folder);
        });
    }

    static void of(Path folder, Content content) throws IOException {
        if (Files.exists(folder)) {
            throw Problems.refusal(
                    "output",
                    Place.of(folder.toString()),
                    "该目录已存在，未作改动。请另选目录，或先移走它。",
                    "This exists already, and was left as it is. Choose another folder, or move it away.");
        }
        Files.createDirectories(requireNonNull(folder.toAbsolutePath().getParent()));
        create(folder, content);
    }

    /** By content, so that the copy of a read-only installation can be edited. */
    static Content copyOf(Path source) {
        return folder -> {
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path copy = folder.resolve(source.relativize(file));
                    Files.createDirectories(requireNonNull(copy.getParent()));
                    Files.write(copy, Files.readAllBytes(file));
                }
            }
        };
    }

    private static void create(Path target, Content content) throws IOException {
        try (StagedOutput partial = StagedOutput.folder(target)) {
            content.writeTo(partial.path());
            partial.finish();
        }
    }
}
