package dev.inventory.app.serve.workbench;

import com.google.common.base.Ticker;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.RemovalNotification;
import dev.inventory.app.serve.http.Refusal;
import dev.inventory.app.serve.upload.Uploads;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** The workbench's jobs, by ids that cannot be guessed. One that is dropped is cancelled and its files are removed. */
final class Jobs {
    private static final int MOST_KEPT = 64;
    private static final Duration KEPT_FOR = Duration.ofHours(2);

    private final Cache<String, Uploads.Started<Path>> kept;

    @Inject
    Jobs(Uploads uploads, Clock clock) {
        var ticker = new Ticker() {
            @Override
            public long read() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }
        };
        kept = CacheBuilder.newBuilder()
                .concurrencyLevel(1)
                .ticker(ticker)
                .maximumSize(MOST_KEPT)
                .expireAfterAccess(KEPT_FOR)
                .removalListener((RemovalNotification<String, Uploads.Started<Path>> dropped) ->
                        uploads.discard(Objects.requireNonNull(dropped.getValue())))
                .build();
    }

    String add(Uploads.Started<Path> run) {
        String id = UUID.randomUUID().toString();
        kept.put(id, run);
        return id;
    }

    Uploads.Started<Path> get(String id) {
        Uploads.Started<Path> run = kept.getIfPresent(id);
        if (run == null) {
            throw new Refusal(404, "", "The server no longer has this job. Run it again.");
        }
        return run;
    }

    void drop(String id) {
        kept.invalidate(id);
    }

    void dropExpired() {
        kept.cleanUp();
    }
}
