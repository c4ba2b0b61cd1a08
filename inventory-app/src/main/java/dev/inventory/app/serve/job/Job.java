package dev.inventory.app.serve.job;

import dev.inventory.app.serve.http.Refusal;
import dev.inventory.io.file.Failures;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Work that waits its turn or is under way. Whatever ends it early also interrupts it. */
public final class Job<T> {
    private static final long POLL_MILLIS = 200;

    final CompletableFuture<T> result = new CompletableFuture<>();

    /** Completes once the work has left the processor, and all that it held is released. */
    final CompletableFuture<Void> ended = new CompletableFuture<>();

    private volatile double progress;
    private volatile boolean started;

    void start() {
        started = true;
    }

    public boolean hasStarted() {
        return started;
    }

    /** Hears the share that is done. Reading a file heeds no interrupt, so this is where it stops. */
    void report(double share) {
        if (result.isDone()) {
            throw new CancellationException();
        }
        progress = share;
    }

    public double progress() {
        return progress;
    }

    public void cancel() {
        result.cancel(false);
    }

    /** Returns the result or throws the failure. The job is cancelled as soon as no one wants it. */
    public T await(BooleanSupplier abandoned) {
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
                    throw new Refusal(413, "", Failures.outOfMemory("The work").diagnostic());
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }

    public boolean isDone() {
        return result.isDone();
    }

    /** Runs an action once the work has left the processor. */
    public void whenEnded(Runnable action) {
        var unused = ended.thenRun(action);
    }
}
