package dev.inventory.io.driver;

import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.io.history.DriverSums;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.NumberCounts;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.NumberSurvey;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of drivers. Every column that is not a key, a group, a date or a remark is one. With none, each row is a promotion. */
final class DriverTable {
    private static final DiagnosticType DRIVERS_READ =
            DiagnosticType.note("drivers-read", "From {place}: the drivers {names:quoted}, for {scope}.", "");
    private static final DiagnosticType TOO_MANY_TEXTS = DiagnosticType.error(
            "too-many-texts",
            "{place}: {value:quoted} has over {most} different texts, so it is no driver.",
            "If it names the items, head it as in the history. If it is a remark, head it \"note\".");
    private static final DiagnosticType NO_COMING_DRIVERS = DiagnosticType.warning(
            "no-coming-drivers",
            "{place} has no row for the periods to come, so its drivers are taken to be off and any price to be the latest.",
            "Add the coming ones, if there are any.");

    private static final DiagnosticType PRICE_NEVER_VARIES = DiagnosticType.warning(
            "price-never-varies",
            "{place} has one price for each item, and a price holds until the next, so it explains nothing.",
            "Give the usual price too, from the day after each cut.");

    private static final Pattern REMARK =
            Pattern.compile("|.*description|desc|notes?|comments?|remarks?|(item|product)name|id|unnamed\\d+");
    private static final String PROMOTION = "promotion";

    /** Bound: the texts of one column. */
    private static final int MOST_TEXTS = 200;

    final Scopes<DriverSums> scopes;

    /** Reads the table, or throws {@link UnusableException} or an {@link InvalidInputException}. */
    DriverTable(Table table, Scopes.Names names, Timeline timeline) {
        var spans = new Spans(table, timeline, false);
        scopes = new Scopes<>(table, names);
        List<Integer> columns = table.columns()
                .filter(column -> !spans.columns().contains(column)
                        && !scopes.columns().contains(column)
                        && !REMARK.matcher(table.meaning(column).name()).matches())
                .boxed()
                .toList();
        columns.forEach(column -> scopes.checkNotGroup(column, names));
        List<String> drivers = columns.stream()
                .map(column -> DriverSums.name(table.header().get(column)))
                .toList();
        List<NumberStyle> styles = styles(table, columns);
        List<Set<String>> texts =
                Stream.<Set<String>>generate(HashSet::new).limit(columns.size()).toList();
        double[] latest = {Double.NEGATIVE_INFINITY};
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                table.checkWidth(row);
                Spans.Span span = spans.of(row);
                DriverSums sums = scopes.of(row, DriverSums::new);
                latest[0] = Math.max(latest[0], span.to());
                if (columns.isEmpty()) {
                    add(sums, Map.of(PROMOTION, 1.0), span, spans.horizon());
                }
                for (int i = 0; i < columns.size(); i++) {
                    Map<String, Double> values =
                            DriverSums.read(table, row, columns.get(i), drivers.get(i), styles.get(i));
                    if (values.size() > 1
                            && texts.get(i).addAll(values.keySet())
                            && texts.get(i).size() > MOST_TEXTS + 1) {
                        throw table.heading(columns.get(i)).refusal(TOO_MANY_TEXTS, MOST_TEXTS);
                    }
                    add(sums, values, span, spans.horizon());
                }
            });
        }
        table.log()
                .add(DRIVERS_READ.at(
                        table.place(), columns.isEmpty() ? List.of(PROMOTION) : drivers, scopes.describe()));
        if (drivers.contains(Drivers.PRICE) && scopes.values().stream().noneMatch(DriverSums::priceVaries)) {
            table.log().add(PRICE_NEVER_VARIES.at(table.place()));
        }
        if (latest[0] <= timeline.length() + timeline.gap()) {
            table.log().add(NO_COMING_DRIVERS.at(table.place()));
        }
    }

    /** Decides the style of each column's numbers. */
    static List<NumberStyle> styles(Table table, List<Integer> columns) {
        List<NumberCounts> counts =
                Stream.generate(NumberCounts::new).limit(columns.size()).toList();
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> IntStream.range(0, columns.size())
                    .forEach(i -> counts.get(i).add(table, row, columns.get(i))));
        }
        return counts.stream().map(table::newSurvey).toList().stream()
                .map(NumberSurvey::style)
                .toList();
    }

    private static void add(DriverSums sums, Map<String, Double> values, Spans.Span span, int horizon) {
        values.forEach((name, value) -> {
            // A price from before the history is the latest known at its start.
            if (span.to() <= 0 && name.equals(Drivers.PRICE)) {
                sums.add(name, 0, value, 1e-20 / Math.pow(1 - span.to(), 4));
            }
            for (int period = (int) Math.max(0, span.from()); period < Math.min(horizon, span.to()); period++) {
                // A short cut stands over the long row of the usual price.
                double weight = name.equals(Drivers.PRICE) ? 1 / Math.pow(Math.max(1, span.to() - span.from()), 4) : 1;
                sums.add(name, period, value, weight * span.overlap(period));
            }
        });
    }
}
