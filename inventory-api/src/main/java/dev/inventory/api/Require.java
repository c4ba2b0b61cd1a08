package dev.inventory.api;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.text.internal.Words;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Checks on inputs. Each returns the value it was given or throws {@link InvalidInputException}. None passes NaN. */
public final class Require {
    /** Beyond this, doubles no longer hold every whole number and products of inputs risk overflow. */
    private static final double LARGEST = 1e15;

    private static final DiagnosticType MISSING =
            DiagnosticType.error("missing-input", "{field} is missing.", "Give it a value.");
    private static final DiagnosticType OUT_OF_RANGE =
            DiagnosticType.error("out-of-range", "{field} is {value}.", "{remedy}");
    private static final DiagnosticType UNKNOWN =
            DiagnosticType.error("unknown-name", "\"{name}\" is not {kind}.", "{suggestion}");

    private Require() {}

    /** Requires a value to be given. */
    public static <T> T present(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(field, MISSING.of(field));
        }
        return value;
    }

    /** Requires a number no further than 10<sup>15</sup> from zero. */
    public static double finite(String field, double value) {
        if (!Double.isFinite(value)) {
            throw refusal(field, value, "Give a finite number.");
        }
        if (Math.abs(value) > LARGEST) {
            throw refusal(field, value, "The limit is 1e15: measure it in a larger unit.");
        }
        return value;
    }

    /** Requires a finite number above zero. */
    public static double positive(String field, double value) {
        if (finite(field, value) <= 0) {
            throw refusal(field, value, "Give a number above zero.");
        }
        return value;
    }

    /** Requires a finite number that is zero or more. */
    public static double nonNegative(String field, double value) {
        if (finite(field, value) < 0) {
            throw refusal(field, value, "Give zero or more.");
        }
        return value;
    }

    /** Requires a share strictly between 0 and 1. */
    public static double share(String field, double value) {
        if (!(value > 0 && value < 1)) {
            throw refusal(field, value, "Give a share above 0 and below 1, such as 0.95.");
        }
        return value;
    }

    /** Requires a number from 0 to 1, both included. */
    public static double probability(String field, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw refusal(field, value, "Give a probability from 0 to 1.");
        }
        return value;
    }

    /** Requires a finite whole number. */
    public static double whole(String field, double value) {
        if (finite(field, value) != Math.rint(value)) {
            throw refusal(field, value, "Give a whole number.");
        }
        return value;
    }

    /** Returns the error "{@code field} is {@code value}. {@code remedy}", for a check of the caller's own. */
    public static InvalidInputException refusal(String field, double value, String remedy) {
        return new InvalidInputException(field, OUT_OF_RANGE.of(field, value, remedy));
    }

    /** Returns the error for a name that is not of the expected kind. It offers the nearest known name, or else all. */
    public static InvalidInputException unknown(String field, String name, String kind, Collection<String> known) {
        return new InvalidInputException(field, UNKNOWN.of(name, kind, Words.suggestion(name, known)));
    }
}
