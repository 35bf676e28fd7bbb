package org.clausecheck.engine.internal.source;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        // Through a link, not over it.
        try (Unfinished partial = Unfinished.file(Files.exists(file) ? file.toRealPath() : file)) {
            try (OutputStream out = new java.io.BufferedOutputStream(
                    Files.newOutputStream(partial.path(), java.nio.file.StandardOpenOption.WRITE))) {
                content.writeTo(out);
            }
            partial.finish();
        }
    }
}
