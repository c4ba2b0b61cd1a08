package dev.inventory.io.catalogue;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.diagnostic.Place;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.attribute.AttributeColumns;
import dev.inventory.io.history.SalesHistory;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.Table;
import dev.inventory.io.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a plan's files were read, as data.
 *
 * @param file the history, with its sheet if it has one
 * @param format its encoding and separator, or "workbook"
 * @param wide whether it has a column per period, and not a row per sale
 * @param date the date column of a long history
 * @param quantity the quantity column of a long history
 * @param period null when the periods are only numbered
 * @param gap the periods with no record between the history and the order
 * @param first the label of the first period that is used
 * @param attributes the columns that item attributes come from
 */
public record Reading(
        Place file,
        String format,
        boolean wide,

        List<String> key,
        @Nullable String date,
        @Nullable String quantity,
        @Nullable PeriodLength period,
        int periods,
        int gap,
        String first,
        String last,
        long items,
        List<Source> attributes) {
    private static final DiagnosticType WIDE_HISTORY =
            DiagnosticType.note("wide-history", "{place} ({format}): wide, a column per period.", "");
    private static final DiagnosticType LONG_HISTORY = DiagnosticType.note(
            "long-history", "{place} ({format}): long, dates in \"{date}\" and quantities in \"{quantity}\".", "");
    private static final DiagnosticType HISTORY_SPAN = DiagnosticType.note(
            "history-span", "Key: {key}. History: {length}, {first} to {last}. Forecast: {forecast}.", "");
    private static final DiagnosticType ATTRIBUTES_FOUND =
            DiagnosticType.note("attributes-found", "From {place}: {columns}.", "");

    /** The column that an attribute is read from. */
    public record Source(String attribute, Place file, String column) {}

    static Reading of(SalesHistory.Layout layout, List<AttributeColumns> tables) {
        Table table = layout.table();
        Timeline timeline = layout.timeline();
        List<String> sales = layout.sales().stream().map(table.header()::get).toList();
        return new Reading(
                table.place(),
                table.format(),
                layout.wide(),
                layout.keyNames(),
                layout.wide() ? null : sales.get(sales.size() - 2),
                layout.wide() ? null : sales.get(sales.size() - 1),
                timeline.period().orElse(null),
                timeline.length(),
                timeline.gap(),
                timeline.first().toString(),
                timeline.last().toString(),
                layout.items(),
                tables.stream().flatMap(Reading::sources).toList());
    }

    /** Returns it as notes. */
    public List<Diagnostic> describe(String forecaster) {
        List<Diagnostic> notes = new ArrayList<>();
        notes.add(
                date == null || quantity == null
                        ? WIDE_HISTORY.at(file, format)
                        : LONG_HISTORY.at(file, format, date, quantity));
        notes.add(HISTORY_SPAN.at(
                file, key, Text.count(periods, Objects.toString(period, "period")), first, last, forecaster));
        attributes.stream()
                .collect(Collectors.groupingBy(
                        Source::file,
                        LinkedHashMap::new,
                        Collectors.mapping(Reading::describe, Collectors.joining(", "))))
                .forEach((source, found) -> notes.add(ATTRIBUTES_FOUND.at(source, found)));
        return notes;
    }

    /** Returns the note that says which of a table's columns hold attributes, if any do. */
    public static Optional<Diagnostic> attributesFound(AttributeColumns columns) {
        String found = sources(columns).map(Reading::describe).collect(Collectors.joining(", "));
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of(ATTRIBUTES_FOUND.at(columns.table().place(), found));
    }

    private static Stream<Source> sources(AttributeColumns columns) {
        return columns.headings().entrySet().stream()
                .map(found -> new Source(found.getKey(), columns.table().place(), found.getValue()));
    }

    private static String describe(Source source) {
        return source.attribute().equals(source.column())
                ? source.attribute()
                : source.attribute() + " from \"" + source.column() + "\"";
    }
}
