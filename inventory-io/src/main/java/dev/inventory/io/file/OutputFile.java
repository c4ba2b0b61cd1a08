package dev.inventory.io.file;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.UUID;

/** A file that appears whole or not at all: it is written under another name and renamed on {@link #commit}. */
public final class OutputFile implements Draft {
    private static final DiagnosticType OUTPUT_IS_INPUT = DiagnosticType.error(
            "output-is-input", "{place} is an input, and would be overwritten.", "Choose another output.");

    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final OutputStream stream;

    /** Opens a draft beside the target. A device or a pipe is written directly, since it cannot be replaced. */
    public OutputFile(Path path) throws IOException {
        boolean regular = Files.isRegularFile(path);
        if (regular && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        target = regular ? path.toRealPath() : path;
        draft = regular || !Files.exists(path)
                ? target.resolveSibling(".inventory-" + UUID.randomUUID() + ".part")
                : target;
        channel = FileChannel.open(draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        stream = Channels.newOutputStream(channel);
        if (!draft.equals(target)) {
            draft.toFile().deleteOnExit();
        }
        if (regular && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    /** Refuses an output that is one of the inputs. */
    public static void requireDistinct(Path output, List<Path> inputs) throws IOException {
        for (Path named : inputs) {
            Path input = named.toString().equals("-") ? Path.of("/dev/stdin") : named;
            if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                throw new UnusableException(OUTPUT_IS_INPUT.at(Place.ofFile(output.toString())));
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
        if (!draft.equals(target)) {
            // A full disk may show only now, and a crash must not leave the new name on an empty file.
            channel.force(false);
            stream.close();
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

    /** Returns whether two paths name one file, which need not exist yet. */
    public static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException missing) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
