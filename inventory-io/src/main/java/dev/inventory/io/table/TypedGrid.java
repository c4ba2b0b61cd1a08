package dev.inventory.io.table;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import java.util.List;

/** A grid whose source names its columns and types its cells. The names are line 1, as in a CSV export of it. */
interface TypedGrid extends Grid {
    DiagnosticType TIMES_IN_UTC = DiagnosticType.note(
            "times-in-utc",
            "{place}: the times in {columns:quoted} are read in UTC.",
            "If that moves a sale to another day, give local dates instead.");

    static List<Diagnostic> timesInUtc(Place place, List<String> columns) {
        return columns.isEmpty() ? List.of() : List.of(TIMES_IN_UTC.at(place, columns));
    }
}
