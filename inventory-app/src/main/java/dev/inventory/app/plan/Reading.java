package dev.inventory.app.plan;

import dev.inventory.api.forecast.Period;
import dev.inventory.app.facts.ItemFacts;
import dev.inventory.app.history.SalesHistory;
import dev.inventory.app.history.Timeline;
import dev.inventory.app.run.Text;
import dev.inventory.app.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How a plan's files were read, as data.
 *
 * @param file the history, with its sheet if it has one
 * @param format its encoding and separator, or "workbook"
 * @param wide whether it has a column per period, and not a row per sale
 * @param columns every heading of the history
 * @param date the date column of a long history
 * @param quantity the quantity column of a long history
 * @param period null when the periods are only numbered
 * @param first the label of the first period that is used
 * @param facts the columns that item facts come from
 */
public record Reading(
        String file,
        String format,
        boolean wide,
        List<String> columns,
        List<String> key,
        @Nullable String date,
        @Nullable String quantity,
        @Nullable Period period,
        int periods,
        String first,
        String last,
        long items,
        List<ItemFacts.Source> facts,
        List<String> assumptions,
        List<String> warnings) {
    static Reading of(SalesHistory.Layout layout, List<ItemFacts.Source> facts) {
        Table table = layout.table();
        Timeline timeline = layout.timeline();
        List<String> sales = layout.sales().stream().map(table.header()::get).toList();
        return new Reading(
                table.name(),
                table.format(),
                layout.wide(),
                table.header(),
                layout.keyNames(),
                layout.wide() ? null : sales.get(sales.size() - 2),
                layout.wide() ? null : sales.get(sales.size() - 1),
                timeline.period().orElse(null),
                timeline.length(),
                timeline.first().toString(),
                timeline.last().toString(),
                layout.items(),
                facts,
                table.remarks().assumptions(),
                table.remarks().warnings());
    }

    /** Returns it as sentences, with the warnings last. */
    List<String> describe(String forecaster) {
        List<String> lines = new ArrayList<>();
        lines.add(file + " (" + format + "): "
                + (wide
                        ? "wide, a column per period."
                        : "long, dates in \"" + date + "\" and quantities in \"" + quantity + "\"."));
        lines.add("Key: " + String.join(", ", key) + ". History: "
                + Text.count(periods, Objects.toString(period, "period")) + ", " + first + " to " + last
                + ". Forecast: " + forecaster + ".");
        facts.stream()
                .collect(Collectors.groupingBy(
                        ItemFacts.Source::file,
                        LinkedHashMap::new,
                        Collectors.mapping(Reading::describe, Collectors.joining(", "))))
                .forEach((source, found) -> lines.add("From " + source + ": " + found + "."));
        lines.addAll(assumptions);
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        return lines;
    }

    private static String describe(ItemFacts.Source source) {
        return source.fact().equals(source.column())
                ? source.fact()
                : source.fact() + " from \"" + source.column() + "\"";
    }
}
