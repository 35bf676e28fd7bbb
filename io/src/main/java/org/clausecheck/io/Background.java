package org.clausecheck.io;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;

/** Work on a thread of its own, which does not keep the program from ending. */
public final class Background<T> implements Supplier<T> {
    private final CompletableFuture<T> result;

    public Background(String name, Supplier<T> work) {
        // Were another thread to log while logging starts, SLF4J would complain on stderr.
        LoggerFactory.getILoggerFactory();
        this.result = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits for the result. A failure is thrown as if the work had been done here. */
    @Override
    public T get() {
        try {
            return result.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
