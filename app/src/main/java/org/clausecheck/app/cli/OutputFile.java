package org.clausecheck.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clausecheck.domain.Place;
import org.clausecheck.engine.internal.source.AtomicFile;
import org.clausecheck.engine.internal.source.Problems;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Writes the file that {@code -o} names. */
final class OutputFile {
    private OutputFile() {}

    /** Refuses to replace {@code input}, and leaves an earlier file as it was if writing fails. */
    static void write(Path file, @Nullable Path input, AtomicFile.Content content) {
        Place place = Place.of(file.toString());
        try {
            if (Files.isDirectory(file) || (input != null && Files.exists(file) && Files.isSameFile(file, input))) {
                throw Problems.refusal(
                        "output",
                        place,
                        "这是目录或输入文件本身。请为 -o 另选文件名。",
                        "This is a folder, or the input itself. Give -o another name.");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or a pipe cannot be replaced by renaming.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                AtomicFile.write(file, content);
            }
        } catch (IOException | UncheckedIOException failure) {
            LoggerFactory.getLogger(OutputFile.class).debug("Writing failed", failure);
            throw Problems.refusal(
                    "output",
                    place,
                    "无法写入。请确认目录存在、可写、空间足够，且文件未被其他程序打开。",
                    "It cannot be written. Check that its folder exists, is writable and has room, and that no program has the file open.");
        }
    }
}
