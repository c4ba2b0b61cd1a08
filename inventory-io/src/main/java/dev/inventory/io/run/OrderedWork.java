package dev.inventory.io.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Maps a stream on several threads and hands on the results in input order, holding only a few batches at a time. */
public final class OrderedWork {
    private static final int LARGEST_BATCH = 256;
    private static final int BATCHES_PER_THREAD = 8;

    private OrderedWork() {}

    /** Reads and consumes on the calling thread, and does the work on {@code threads} others, or itself if that is one. */
    public static <T, R> void map(Iterator<T> inputs, int threads, Function<T, R> work, Consumer<R> results) {
        map(inputs, input -> 1, threads, work, results);
    }

    /** Does the same for inputs that each stand for some number of items. */
    public static <T, R> void map(
            Iterator<T> inputs, ToIntFunction<T> weight, int threads, Function<T, R> work, Consumer<R> results) {
        if (threads == 1) {
            inputs.forEachRemaining(input -> {
                if (Thread.currentThread().isInterrupted()) {
                    throw cancelled();
                }
                results.accept(work.apply(input));
            });
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<Future<List<R>>> pending = new ArrayDeque<>();
        try {
            // Batches start small, so that a few slow inputs still spread over the threads.
            for (long read = 0; inputs.hasNext(); ) {
                List<T> batch = new ArrayList<>();
                long end = read + Math.min(LARGEST_BATCH, 1 + read / (4L * BATCHES_PER_THREAD * threads));
                while (read < end && inputs.hasNext()) {
                    T next = inputs.next();
                    batch.add(next);
                    read += weight.applyAsInt(next);
                }
                pending.add(pool.submit(() -> batch.stream().map(work).toList()));
                if (pending.size() >= BATCHES_PER_THREAD * threads) {
                    await(pending.remove()).forEach(results);
                }
            }
            while (!pending.isEmpty()) {
                await(pending.remove()).forEach(results);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs one task on a pool, so that the stages which share their work can. */
    public static <R> R inPool(int threads, Supplier<R> task) {
        if (threads == 1) {
            return task.get();
        }
        var pool = new ForkJoinPool(threads);
        try {
            // A plain future hands on the exception itself, where the pool's own would copy it.
            var future = new FutureTask<>(task::get);
            pool.execute(future);
            return await(future);
        } finally {
            pool.shutdownNow();
        }
    }

    private static <R> R await(Future<R> future) {
        try {
            return future.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw cancelled();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }

    private static CancellationException cancelled() {
        return new CancellationException("The run was cancelled.");
    }
}
