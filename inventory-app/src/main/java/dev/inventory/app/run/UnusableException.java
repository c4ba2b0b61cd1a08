package dev.inventory.app.run;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** The call or a file cannot be used at all. The message names the place, the value and the remedy. */
public final class UnusableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableException(String message) {
        super(message);
    }

    /** Explains why a file could not be read or written. */
    public static UnusableException of(String action, Object file, IOException cause) {
        String reason = cause.getMessage() + ".";
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder. Check the path.";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied.";
        } else if (cause instanceof CharacterCodingException) {
            reason = "it is not UTF-8 text. Save it as UTF-8.";
        }
        return new UnusableException("Cannot " + action + " " + file + ": " + reason);
    }
}
