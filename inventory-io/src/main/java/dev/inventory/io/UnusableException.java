package dev.inventory.io;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.io.text.Text;
import java.util.Objects;

/**
 * A request or a file cannot be used at all, and nothing was written. A fault in one item's row is not this: that item
 * gets a plan that says why.
 */
public final class UnusableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;

    /** Creates the error from its diagnostic. */
    public UnusableException(Diagnostic diagnostic) {
        // A message may quote a file, whose control characters a terminal would obey.
        super(Text.printable(diagnostic.message()));
        this.diagnostic = diagnostic;
    }

    /** Creates an error that is given only in words, with the code {@code invalid-input}. */
    public UnusableException(String message) {
        this(new InvalidInputException("", message).diagnostic());
    }

    /** Returns the error as data. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
