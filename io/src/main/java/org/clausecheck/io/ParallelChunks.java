package org.clausecheck.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;

/** ParallelChunks the items of a long list among threads. What comes of it, a failure too, is what one thread would give. */
public final class ParallelChunks<T, R> {
    /** Each thread works out for itself what the items have in common, so more would gain little. */
    private static final int MOST_THREADS = 8;

    private static final int FEWEST_ITEMS_A_THREAD = 1000;
    private static final int SHARES_A_THREAD = 32;

    private final List<T> items;
    private final int size;
    private final AtomicInteger taken = new AtomicInteger();
    private final SortedMap<Integer, Supplier<R>> results = Collections.synchronizedSortedMap(new TreeMap<>());
    private volatile boolean failed;

    private ParallelChunks(List<T> items, int threads) {
        this.items = items;
        this.size = threads == 1 ? items.size() : items.size() / (threads * SHARES_A_THREAD) + 1;
    }

    /** How many threads so many items are worth. */
    public static int threadsFor(int items) {
        int worthwhile = Math.min(items / FEWEST_ITEMS_A_THREAD, MOST_THREADS);
        return worthwhile < 2 ? 1 : Math.min(worthwhile, Runtime.getRuntime().availableProcessors());
    }

    /** The results of consecutive shares, in order. Each worker stays on one thread, the first on the caller's. */
    public static <T, R> List<R> map(List<T> items, List<? extends Function<List<T>, R>> workers) {
        ParallelChunks<T, R> shares = new ParallelChunks<>(items, workers.size());
        List<Background<Boolean>> helpers = new ArrayList<>();
        for (Function<List<T>, R> worker : workers.subList(1, workers.size())) {
            helpers.add(new Background<>("share", () -> shares.take(worker)));
        }
        shares.take(workers.get(0));
        helpers.forEach(Background::get);
        return shares.results.values().stream().map(Supplier::get).toList();
    }

    /** ParallelChunks are taken in order, so all before a failed one are finished, and the earliest failure is the one thrown. */
    private boolean take(Function<List<T>, R> worker) {
        while (!failed) {
            int start = taken.getAndAdd(size);
            if (start >= items.size()) {
                return true;
            }
            try {
                R result = worker.apply(items.subList(start, Math.min(start + size, items.size())));
                results.put(start, () -> result);
            } catch (RuntimeException | Error failure) {
                failed = true;
                results.put(start, () -> {
                    throw failure;
                });
            }
        }
        return false;
    }
}
