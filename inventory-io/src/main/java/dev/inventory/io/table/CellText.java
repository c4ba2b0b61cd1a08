package dev.inventory.io.table;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.Stream;

/** A value as it was written, and where: a cell, a heading or a setting. */
public record CellText(Place place, String text) implements Serializable {
    /** Returns a diagnostic here, whose first value is this text. */
    public Diagnostic diagnose(DiagnosticType type, Object... otherValues) {
        return type.at(
                place,
                Stream.concat(Stream.of(text), Arrays.stream(otherValues)).toArray());
    }

    /** Returns the error that fails the item which this belongs to. */
    public InvalidInputException refusal(DiagnosticType type, Object... otherValues) {
        return new InvalidInputException(diagnose(type, otherValues));
    }
}
