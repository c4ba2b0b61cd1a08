package dev.inventory.api;

import java.util.Objects;

/** Input that has no answer. It names the field at fault, and its message gives the value and a remedy. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    /**
     * Creates the error.
     *
     * @param field the path of the input, such as {@code demand.mean}, or empty when no single input is at fault
     * @param message whole sentences: what is wrong, and what to do
     */
    public InvalidInputException(String field, String message) {
        super(message);
        this.field = field;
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
        var outer = new InvalidInputException(parent + (joined ? "" : ".") + field, getMessage());
        outer.initCause(this);
        return outer;
    }
}
