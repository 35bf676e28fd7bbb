package org.clausecheck.app.review;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Runs checks two at a time, and refuses one for which there is no place. */
public final class CheckQueue implements AutoCloseable {
    public static final int PLACES = 32;

    private final Semaphore places = new Semaphore(PLACES);
    private final ExecutorService workers = Executors.newFixedThreadPool(2);

    /** {@code prepare} runs at once, if there is a place, and gives what is to be done in turn. */
    public <T> CompletableFuture<T> submit(Supplier<Supplier<T>> prepare) {
        if (!places.tryAcquire()) {
            throw new Rejection(
                    503, "已有 %d 个检查在排队，请稍后再试。", "%d checks are waiting already. Try again shortly.", PLACES);
        }
        try {
            return CompletableFuture.supplyAsync(prepare.get(), workers)
                    .whenComplete((result, failure) -> places.release());
        } catch (RuntimeException | Error failure) {
            places.release();
            throw failure;
        }
    }

    <T> T await(Supplier<Supplier<T>> prepare) {
        try {
            return submit(prepare).join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    public int waiting() {
        return PLACES - places.availablePermits();
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }
}
