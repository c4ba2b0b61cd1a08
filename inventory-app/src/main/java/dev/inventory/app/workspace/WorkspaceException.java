package dev.inventory.app.workspace;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A workspace could not do what was asked, and is as it was. */
public final class WorkspaceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** What was to be changed has changed since it was read. */
        CONFLICT,
        NOT_FOUND,
        /** The disk is full, or the folder cannot be used. */
        STORAGE
    }

    private final Reason reason;

    private WorkspaceException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public static WorkspaceException conflict(String message) {
        return new WorkspaceException(Reason.CONFLICT, message, null);
    }

    public static WorkspaceException notFound(String message) {
        return new WorkspaceException(Reason.NOT_FOUND, message, null);
    }

    static WorkspaceException storage(String message) {
        return new WorkspaceException(Reason.STORAGE, message, null);
    }

    static WorkspaceException cannotWrite(Path folder, String why, Throwable cause) {
        return new WorkspaceException(
                Reason.STORAGE,
                "Cannot save in the workspace " + folder + ": " + why
                        + ". Nothing was changed. Check that the disk has room and the folder can be written, and try again.",
                cause);
    }

    static WorkspaceException cannotWrite(Path folder, IOException cause) {
        String why = cause instanceof AccessDeniedException
                ? "permission denied"
                : cause instanceof FileAlreadyExistsException
                        ? "it is not a folder"
                        : String.valueOf(cause.getMessage());
        return cannotWrite(folder, why, cause);
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
