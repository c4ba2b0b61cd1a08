package dev.inventory.api;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import java.util.Objects;

/** Input that has no answer. It names the field at fault, and its message gives the value and a remedy. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private static final DiagnosticType IN_WORDS = DiagnosticType.error("invalid-input", "{reason}", "");

    private final String field;
    private final Diagnostic diagnostic;

    /**
     * Creates the error.
     *
     * @param field the path of the input, such as {@code demand.mean}, or empty when no single input is at fault
     * @param message whole sentences: what is wrong, and what to do
     */
    public InvalidInputException(String field, String message) {
        this(field, IN_WORDS.of(message));
    }

    /** Creates the error from a diagnostic, with the path of the input at fault or an empty one. */
    public InvalidInputException(String field, Diagnostic diagnostic) {
        super(diagnostic.message());
        this.field = field;
        this.diagnostic = diagnostic;
    }

    /** Creates the error from a diagnostic whose place says where the fault is. */
    public InvalidInputException(Diagnostic diagnostic) {
        this("", diagnostic);
    }

    /** Returns the error as data. One that was given only in words has the code {@code invalid-input}. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    /** Returns the path of the input at fault, such as {@code stages[2].leadTime}. It may be empty. */
    public String field() {
        return field;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    /** Returns this error as seen from an enclosing input: {@code mean} within {@code demand} is {@code demand.mean}. */
    public InvalidInputException within(String parent) {
        boolean joined = parent.isEmpty() || field.isEmpty() || field.startsWith("[");
        var outer = new InvalidInputException(parent + (joined ? "" : ".") + field, diagnostic);
        outer.initCause(this);
        return outer;
    }
}
