package dev.inventory.io.table;

import com.google.common.io.ByteStreams;
import com.google.common.io.CountingInputStream;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.Cleaner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;

/** Bytes that can be read more than once. Standard input and pipes are first copied to a temporary file. */
public final class InputFile {
    private static final DiagnosticType IS_A_FOLDER =
            DiagnosticType.error("is-a-folder", "{place} is a folder.", "Name a file in it.");

    private static final int BUFFER = 1 << 16;

    private final String name;
    private final Path path;

    private InputFile(String name, Path path) {
        this.name = name;
        this.path = path;
    }

    /** Opens a file, a pipe, or standard input for {@code -}. */
    public static InputFile of(Path path, InputStream standardInput) throws IOException {
        if (path.toString().equals("-")) {
            return copyOf("standard input", standardInput);
        }
        String name = String.valueOf(path.getFileName());
        if (Files.isDirectory(path)) {
            throw new UnusableException(IS_A_FOLDER.at(Place.ofFile(path.toString())));
        } else if (Files.isRegularFile(path)) {
            return new InputFile(name, path);
        }
        try (InputStream pipe = Files.newInputStream(path)) {
            return copyOf(name, pipe);
        }
    }

    /** Returns what messages call it. */
    public String name() {
        return name;
    }

    public Place place() {
        return Place.ofFile(name);
    }

    Path path() {
        return path;
    }

    /** Returns the first bytes as they are stored, in hexadecimal. */
    String signature() throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return HexFormat.of().formatHex(in.readNBytes(8));
        }
    }

    /** Opens the content, unpacking gzip. */
    Content open() throws IOException {
        boolean packed = signature().startsWith("1f8b");
        var stored = new CountingInputStream(Files.newInputStream(path));
        try {
            return new Content(packed ? new GZIPInputStream(stored, BUFFER) : stored, stored, Files.size(path));
        } catch (IOException failure) {
            stored.close();
            throw failure;
        }
    }

    /** One pass over the content. */
    final class Content extends FilterInputStream {
        private final CountingInputStream stored;
        private final long size;
        private long unpacked;

        private Content(InputStream content, CountingInputStream stored, long size) {
            super(content);
            this.stored = stored;
            this.size = size;
        }

        /** Returns roughly how much of the file has been read. */
        double share() {
            return stored.getCount() / (double) Math.max(1, size);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            unpacked += Math.max(0, count);
            if (unpacked > Math.max(Limits.GZIP_FREE_BYTES, Limits.GZIP_RATIO * stored.getCount())) {
                throw Limits.unpackedTooLarge(
                        place(), Limits.GZIP_RATIO + " times its packed size", "If it is sound, unpack it first.");
            }
            return count;
        }
    }

    /** Returns a new, empty file that only this user can read, and that lasts as long as it is referred to. */
    static InputFile temporary(String name) throws IOException {
        Path copy = Files.createTempFile("inventory-", ".input");
        copy.toFile().deleteOnExit();
        var file = new InputFile(name, copy);
        Cleanup.CLEANER.register(file, copy.toFile()::delete);
        return file;
    }

    private static InputFile copyOf(String name, InputStream source) throws IOException {
        InputFile file = temporary(name);
        try (OutputStream out = Files.newOutputStream(file.path)) {
            if (ByteStreams.limit(source, Limits.PIPED_BYTES + 1).transferTo(out) > Limits.PIPED_BYTES) {
                throw Limits.exceeded(
                        file.place(), Limits.megabytes(Limits.PIPED_BYTES) + " for a pipe", "Give a file.");
            }
        }
        return file;
    }

    /** Removes a copy once nothing can read it, so that a long-lived process does not collect them. */
    private static final class Cleanup {
        static final Cleaner CLEANER = Cleaner.create();
    }
}
