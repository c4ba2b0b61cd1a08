package dev.inventory.io.file;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.io.UnusableException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Explains the failures that come from the machine, and not from what a file says. */
public final class Failures {
    private static final DiagnosticType SALES_OUT_OF_MEMORY = DiagnosticType.error(
            "out-of-memory",
            "{what} does not fit in the memory limit of {megabytes} MB.",
            "Raise it, as with JAVA_OPTS=-Xmx{gigabytes}g, or split the input. For sales lines, a longer {--period} takes less.");

    private static final DiagnosticType OUT_OF_MEMORY = DiagnosticType.error(
            "out-of-memory",
            "{what} does not fit in the memory limit of {megabytes} MB.",
            "Raise it, as with JAVA_OPTS=-Xmx{gigabytes}g, or split the input.");
    private static final DiagnosticType NO_SUCH_FILE =
            DiagnosticType.error("no-such-file", "Cannot {action} {place}: no such file or folder.", "Check the path.");
    private static final DiagnosticType PERMISSION_DENIED =
            DiagnosticType.error("permission-denied", "Cannot {action} {place}: permission denied.", "");
    private static final DiagnosticType BAD_ENCODING = DiagnosticType.error(
            "bad-encoding",
            "Cannot {action} {place}: it has bytes that are not text in its encoding.",
            "Save it as UTF-8.");
    private static final DiagnosticType FILE_CUT_SHORT = DiagnosticType.error(
            "file-cut-short", "Cannot {action} {place}: it ends too soon.", "Copy or export it again.");
    private static final DiagnosticType FILE_FAILURE =
            DiagnosticType.error("file-failure", "Cannot {action} {place}: {reason}.", "");

    private Failures() {}

    /** Says that something does not fit in the heap, and how to make room. */
    public static UnusableException outOfMemory(String what) {
        return new UnusableException(withHeapSize(OUT_OF_MEMORY, what));
    }

    /** Says the same of sales lines, which are summed in memory. */
    public static UnusableException salesOutOfMemory(String what) {
        return new UnusableException(withHeapSize(SALES_OUT_OF_MEMORY, what));
    }

    private static Diagnostic withHeapSize(DiagnosticType type, String what) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return type.of(what, megabytes, megabytes / 256 + 1);
    }

    /** Explains why a file could not be read, written or removed. */
    public static UnusableException of(String action, Object file, IOException cause) {
        Place place = Place.ofFile(file.toString());
        Diagnostic diagnostic;
        if (cause instanceof NoSuchFileException) {
            diagnostic = NO_SUCH_FILE.at(place, action);
        } else if (cause instanceof AccessDeniedException) {
            diagnostic = PERMISSION_DENIED.at(place, action);
        } else if (cause instanceof CharacterCodingException) {
            diagnostic = BAD_ENCODING.at(place, action);
        } else if (cause instanceof EOFException) {
            diagnostic = FILE_CUT_SHORT.at(place, action);
        } else {
            diagnostic = FILE_FAILURE.at(place, action, String.valueOf(cause.getMessage()));
        }
        var failure = new UnusableException(diagnostic);
        failure.initCause(cause);
        return failure;
    }
}
