package dev.inventory.app.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;

/** A file that appears whole or not at all: it is written under another name and renamed on {@link #commit}. */
public final class OutputFile implements Draft {
    private final Path target;
    private final Path draft;
    private final OutputStream stream;

    /** Opens a draft beside the target. A device or a pipe is written directly, since it cannot be replaced. */
    public OutputFile(Path path) throws IOException {
        boolean regular = Files.isRegularFile(path);
        target = regular ? path.toRealPath() : path;
        draft = regular || !Files.exists(path)
                ? target.resolveSibling(".inventory-" + UUID.randomUUID() + ".part")
                : target;
        stream = Files.newOutputStream(draft);
        if (!draft.equals(target)) {
            draft.toFile().deleteOnExit();
        }
    }

    /** Refuses an output that is one of the inputs. */
    public static void requireDistinct(Path output, List<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new UnusableException(output + " is an input, and would be overwritten. Choose another output.");
            }
        }
    }

    @Override
    public OutputStream stream() {
        return stream;
    }

    /** Puts the finished draft in the target's place. */
    @Override
    public void commit() throws IOException {
        stream.close();
        if (!draft.equals(target)) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try (stream) {
            if (!draft.equals(target)) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
