package org.clausecheck.io;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all. */
public final class AtomicFile {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Content content) throws IOException {
        // Through a link, not over it.
        try (StagedOutput partial = StagedOutput.file(Files.exists(file) ? file.toRealPath() : file)) {
            writeInPlace(partial.path(), content);
            partial.finish();
        }
    }

    /** For what cannot be replaced by renaming. Fails as the file did, even where a library hides or rewords that. */
    public static void writeInPlace(Path file, Content content) throws IOException {
        Watched watched = new Watched(Files.newOutputStream(file, java.nio.file.StandardOpenOption.WRITE));
        try (watched) {
            OutputStream out = new BufferedOutputStream(watched);
            content.writeTo(out);
            out.flush();
        } catch (IOException | RuntimeException failure) {
            watched.throwFailure();
            throw failure;
        }
        watched.throwFailure();
    }

    private static final class Watched extends FilterOutputStream {
        private @Nullable IOException failure;

        Watched(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            try {
                out.write(bytes, from, length);
            } catch (IOException first) {
                failure = failure == null ? first : failure;
                throw first;
            }
        }

        void throwFailure() throws IOException {
            if (failure != null) {
                throw failure;
            }
        }
    }
}
