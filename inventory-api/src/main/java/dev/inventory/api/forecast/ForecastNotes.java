package dev.inventory.api.forecast;

import dev.inventory.api.diagnostic.DiagnosticType;

/** The diagnostic for a forecast's note that is given only in words. */
final class ForecastNotes {
    static final DiagnosticType IN_WORDS = DiagnosticType.note("forecast-note", "{text}", "");

    private ForecastNotes() {}
}
