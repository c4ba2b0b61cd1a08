package dev.inventory.app.serve;

import dev.inventory.app.run.UnusableException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Work that waits its turn or is under way. Whatever ends it early also interrupts it. */
final class Job<T> {
    private static final long POLL_MILLIS = 200;

    final CompletableFuture<T> result = new CompletableFuture<>();

    /** Completes once the work has left the processor, and all that it held is released. */
    final CompletableFuture<Void> ended = new CompletableFuture<>();

    private volatile double progress;
    private volatile boolean started;

    void start() {
        started = true;
    }

    boolean hasStarted() {
        return started;
    }

    /** Hears the share that is done. Reading a file heeds no interrupt, so this is where it stops. */
    void report(double share) {
        if (result.isDone()) {
            throw new CancellationException();
        }
        progress = share;
    }

    double progress() {
        return progress;
    }

    void cancel() {
        result.cancel(false);
    }

    /** Returns the result or throws the failure. The job is cancelled as soon as no one wants it. */
    T await(BooleanSupplier abandoned) {
        while (true) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                if (abandoned.getAsBoolean()) {
                    cancel();
                }
            } catch (InterruptedException stopping) {
                cancel();
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof OutOfMemoryError) {
                    throw new Refusal(
                            413,
                            "",
                            String.valueOf(
                                    UnusableException.outOfMemory("The work").getMessage()));
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }
}
