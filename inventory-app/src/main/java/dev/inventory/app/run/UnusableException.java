package dev.inventory.app.run;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The call or a file cannot be used at all. The message names the place, the value and the remedy. */
public final class UnusableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableException(String message) {
        // A message may quote a file, whose control characters a terminal would obey.
        super(Text.printable(message));
    }

    /** Says that something does not fit in the heap, and how to make room. */
    public static UnusableException outOfMemory(String what) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return new UnusableException(what + " does not fit in the memory limit of " + megabytes
                + " MB. Raise it, as with JAVA_OPTS=-Xmx" + (megabytes / 256 + 1)
                + "g, or split the input. For sales lines, a longer --period takes less.");
    }

    /** Explains why a file could not be read or written. */
    public static UnusableException of(String action, Object file, IOException cause) {
        String reason = cause.getMessage() + ".";
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied.";
        } else if (cause instanceof CharacterCodingException) {
            reason = "it has bytes that are not text in its encoding. Save it as UTF-8.";
        } else if (cause instanceof EOFException) {
            reason = "it ends too soon. Copy or export it again.";
        }
        return new UnusableException("Cannot " + action + " " + file + ": " + reason);
    }
}
