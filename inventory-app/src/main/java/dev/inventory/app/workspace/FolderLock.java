package dev.inventory.app.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A lock between threads and between processes. The system releases it when its process ends, however that happens. */
public final class FolderLock implements AutoCloseable {
    private static final long POLL_MILLIS = 100;

    /** Closing any channel on a file drops the process's lock on it, so a process opens each at most once. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private FolderLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Takes the lock, unless someone has it. The path must be a real one. */
    static Optional<FolderLock> attempt(Path file) throws IOException {
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            // A byte beyond the end, so that Windows still lets the folder be copied.
            locked = channel.tryLock(Integer.MAX_VALUE, 1, false) != null;
            return locked ? Optional.of(new FolderLock(file, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                release(file, channel);
            }
        }
    }

    /** Waits for the lock. An interrupt cancels the wait. */
    static FolderLock await(Path file) throws IOException {
        try {
            Optional<FolderLock> lock = attempt(file);
            for (; lock.isEmpty(); lock = attempt(file)) {
                Thread.sleep(POLL_MILLIS);
            }
            return lock.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        if (channel.isOpen()) {
            release(file, channel);
        }
    }

    private static void release(Path file, @Nullable FileChannel channel) {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            HELD.remove(file);
        }
    }
}
