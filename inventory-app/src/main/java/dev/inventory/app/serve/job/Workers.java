package dev.inventory.app.serve.job;

import dev.inventory.app.serve.http.Refusal;
import dev.inventory.io.text.Text;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;

/** Runs jobs within three bounds: how many run at once, how many there are in all, and how long each may run. */
public final class Workers {
    /** The names under which the two pools are bound. */
    public static final String PROBLEMS = "problems";

    public static final String CATALOGUES = "catalogues";

    /** What a job does. It tells {@code progress} of the share that is done. */
    public interface Work<T> {
        T run(DoubleConsumer progress) throws IOException;
    }

    private final Semaphore turns;
    private final Semaphore places;
    private final int capacity;
    private final Duration timeLimit;
    private final String timeFlag;
    private final Set<Job<?>> jobs = ConcurrentHashMap.newKeySet();

    public Workers(int atOnce, int capacity, Duration timeLimit, String timeFlag) {
        turns = new Semaphore(atOnce, true);
        places = new Semaphore(capacity);
        this.capacity = capacity;
        this.timeLimit = timeLimit;
        this.timeFlag = timeFlag;
    }

    /** Takes a place in the queue. That comes before reading a request, so that it bounds memory and disk too. */
    public Place reserve() {
        if (!places.tryAcquire()) {
            throw new Refusal(
                    429, "", "The server already has " + Text.count(capacity, "job") + ". Try again shortly.");
        }
        return new Place();
    }

    public void cancelAll() {
        jobs.forEach(Job::cancel);
    }

    /** A place in the queue. Closing it gives it back, unless a job has taken it. */
    public final class Place implements AutoCloseable {
        private boolean taken;

        public <T> Job<T> start(Work<T> work) {
            var job = new Job<T>();
            // A thread of its own means that a late interrupt cannot hit another job.
            var thread = new Thread(() -> run(job, work), "inventory-job");
            thread.setDaemon(true);
            jobs.add(job);
            thread.start();
            taken = true;
            return job;
        }

        @Override
        public void close() {
            if (!taken) {
                places.release();
            }
        }
    }

    private <T> void run(Job<T> job, Work<T> work) {
        Thread thread = Thread.currentThread();
        var unused = job.result.whenComplete((value, failure) -> {
            if (failure != null) {
                thread.interrupt();
            }
        });
        try {
            turns.acquire();
            runInTurn(job, work);
        } catch (InterruptedException cancelledWhileWaiting) {
            job.cancel();
        } finally {
            Thread.interrupted();
            jobs.remove(job);
            job.ended.complete(null);
            places.release();
        }
    }

    private <T> void runInTurn(Job<T> job, Work<T> work) {
        var clock =
                new CompletableFuture<Boolean>().completeOnTimeout(true, timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        var unused = clock.thenAccept(late -> {
            if (late) {
                job.result.completeExceptionally(tooLong());
            }
        });
        try {
            job.start();
            job.result.complete(work.run(job::report));
        } catch (IOException | RuntimeException | Error failure) {
            job.result.completeExceptionally(failure);
        } finally {
            // Completing it, unlike cancelling it, also removes its timer.
            clock.complete(false);
            turns.release();
        }
    }

    private Refusal tooLong() {
        return new Refusal(
                422,
                "",
                "The work timed out at the time limit of " + Text.count(timeLimit.toSeconds(), "second")
                        + ". Make it smaller, or start the server with a higher " + timeFlag + ".");
    }
}
