package org.clausecheck.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * A hidden file or folder beside its target, which becomes the target in one step or is removed: on a failure by
 * {@link #close}, and on Ctrl+C, when no {@code finally} runs, by a shutdown hook.
 */
public final class StagedOutput implements AutoCloseable {
    /** A folder may gain a file while it is being removed, as the writing thread runs on during shutdown. */
    private static final int REMOVALS = 20;

    private final Path target;
    private final Path path;
    private final Thread hook = new Thread(this::remove, "remove unfinished output");

    private StagedOutput(Path target) {
        this.target = target;
        this.path = target.resolveSibling(".clausecheck-" + java.util.UUID.randomUUID() + ".partial");
    }

    public static StagedOutput file(Path target) throws IOException {
        return new StagedOutput(target).create(false);
    }

    public static StagedOutput folder(Path target) throws IOException {
        return new StagedOutput(target).create(true);
    }

    public Path path() {
        return path;
    }

    public synchronized void finish() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            LoggerFactory.getLogger(StagedOutput.class).debug("Interrupted while writing {}", target);
        }
    }

    private synchronized StagedOutput create(boolean folder) throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(hook);
            if (folder) {
                Files.createDirectory(path);
            } else {
                Files.createFile(path);
            }
            return this;
        } catch (IOException | IllegalStateException failure) {
            close();
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private synchronized void remove() {
        for (int tried = 0; tried < REMOVALS && Files.exists(path); tried++) {
            try (Stream<Path> written = Files.walk(path)) {
                for (Path file : written.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(file);
                }
            } catch (IOException | UncheckedIOException failure) {
                LoggerFactory.getLogger(StagedOutput.class).debug("Could not remove {}", path, failure);
            }
        }
    }
}
