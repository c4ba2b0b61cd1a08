package dev.inventory.io.driver;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.history.Timeline;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.planning.Adjustment;
import dev.inventory.planning.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table of changes to the forecast. That of {@code inventory forecast}, or another tool's like it, is one. */
final class AdjustmentTable {
    private static final DiagnosticType NO_ADJUSTMENT_COLUMN = DiagnosticType.error(
            "no-adjustment-column",
            "{place} has no column of forecasts or factors.",
            "Head one \"forecast\" or \"factor\".");
    private static final DiagnosticType FORECAST_OR_FACTOR =
            DiagnosticType.error("forecast-or-factor", "{place} has both a forecast and a factor.", "Keep one.");
    private static final DiagnosticType BAD_ADJUSTMENT = DiagnosticType.error(
            "bad-adjustment",
            "{place}: {value:quoted} is not a number of zero or more.",
            "Write units, or a factor such as 1.5 for half as much again.");
    private static final DiagnosticType ADJUSTMENTS_READ = DiagnosticType.note(
            "adjustments-read",
            "From {place}: {count:#change} to the forecast of {scope}, and {past} for periods that are over.",
            "");
    private static final DiagnosticType SHARED_FORECAST = DiagnosticType.error(
            "shared-forecast",
            "{place} gives one forecast for several items, which cannot be shared out here.",
            "Give a row for each item, or a factor.");

    private static final DiagnosticType UNKNOWN_SCOPE = DiagnosticType.error(
            "unknown-scope",
            "{place}: {value:quoted} is not understood, and may say which items a row is about.",
            "Head it as in the key {key:quoted}, add it to {--group-by}, or head it \"note\".");

    private static final Pattern FORECAST = Pattern.compile("forecast(units|qty|quantity)?|mean|yhat|prediction");
    private static final Pattern UNITS = Pattern.compile("demand|units|qty|quantity");
    private static final Pattern FACTOR = Pattern.compile("factor|multiplier|scale");
    private static final Pattern SD = Pattern.compile("sd|std|stdev|stddev");
    private static final Pattern QUANTILE = Pattern.compile("(?i)[pq]_?(\\d{1,2}(?:\\.\\d+)?)");
    private static final Pattern REMARK = Pattern.compile(
            "|.*description|desc|notes?|comments?|remarks?|reason|why|by|author|period|(item|product)name");

    /** A forecast for several items is shared out by what each sold in this many last periods. */
    private static final int RECENT_PERIODS = 52;

    final Scopes<Scope> scopes;
    private final int now;
    private final Table table;

    /** One row. {@code sd} is NaN if it is not given. */
    private record Change(long line, Spans.Span span, boolean sets, double value, double sd) {}

    /** The rows about the same items, and what those items sold. */
    static final class Scope {
        final List<Change> changes = new ArrayList<>();
        boolean shared;
        double sold;
        int items;
    }

    /** Reads the table, or throws {@link UnusableException} or an {@link InvalidInputException}. */
    AdjustmentTable(Table table, Scopes.Names names, Timeline timeline) {
        this.table = table;
        var spans = new Spans(table, timeline, true);
        scopes = new Scopes<>(table, names);
        now = timeline.length() + timeline.gap();
        int forecast = find(FORECAST) < 0 ? find(UNITS) : find(FORECAST);
        int factor = find(FACTOR);
        if (forecast < 0 && factor < 0) {
            throw new UnusableException(NO_ADJUSTMENT_COLUMN.at(table.place()));
        }
        NavigableMap<Double, Integer> quantiles = quantiles();
        int sd = find(SD);
        List<Integer> numbers = Stream.concat(
                        Stream.of(forecast, factor, sd).filter(column -> column >= 0), quantiles.values().stream())
                .toList();
        table.columns()
                .filter(column -> !numbers.contains(column)
                        && !spans.columns().contains(column)
                        && !scopes.columns().contains(column)
                        && !REMARK.matcher(table.meaning(column).name()).matches())
                .forEach(column -> {
                    scopes.checkNotGroup(column, names);
                    if (scopes.lacksKey() && table.sample().stream().anyMatch(row -> !row.isBlank(column))) {
                        throw new UnusableException(table.heading(column).diagnose(UNKNOWN_SCOPE, names.key()));
                    }
                });
        List<NumberStyle> styles = DriverTable.styles(table, numbers);
        long[] counts = new long[2];
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                table.checkWidth(row);
                IntToDoubleFunction cell = column -> column < 0 || row.isBlank(column)
                        ? Double.NaN
                        : number(row, column, styles.get(numbers.indexOf(column)), quantiles.containsValue(column));
                double units = cell.applyAsDouble(forecast);
                double times = cell.applyAsDouble(factor);
                boolean sets = !Double.isNaN(units);
                if (sets && !Double.isNaN(times)) {
                    throw new UnusableException(FORECAST_OR_FACTOR.at(table.place(row.line())));
                }
                if (sets || !Double.isNaN(times)) {
                    Spans.Span span = spans.of(row);
                    counts[span.to() > now ? 0 : 1]++;
                    if (span.to() > now && span.from() < spans.horizon()) {
                        Scope scope = scopes.of(row, Scope::new);
                        scope.shared |= sets && !scopes.isOneItem(row);
                        scope.changes.add(new Change(
                                row.line(),
                                span,
                                sets,
                                sets ? units : times,
                                Double.isNaN(cell.applyAsDouble(sd))
                                        ? spread(quantiles, cell)
                                        : cell.applyAsDouble(sd)));
                    }
                }
            });
        }
        table.log().add(ADJUSTMENTS_READ.at(table.place(), counts[0], scopes.describe(), counts[1]));
    }

    static boolean isKnown(String heading) {
        String name = Header.of(heading).name();
        return FORECAST.matcher(name).matches() || FACTOR.matcher(name).matches();
    }

    /** Returns whether a forecast has to be shared out, which takes a pass over the items. */
    boolean isShared() {
        return scopes.values().stream().anyMatch(scope -> scope.shared);
    }

    /** Takes an item into that pass. Not thread-safe. */
    void count(Item item) {
        scopes.get(item).forEach(scope -> {
            scope.sold += recent(item);
            scope.items++;
        });
    }

    Diagnostic cannotShare() {
        return SHARED_FORECAST.at(table.place());
    }

    /** Returns an item's changes in the order of the file. Of a span that has begun, only what is left counts. */
    List<Adjustment> of(Item item) {
        Map<Long, Adjustment> byLine = new TreeMap<>();
        for (Scope scope : scopes.get(item)) {
            double share = !scope.shared || scope.items == 0
                    ? 1
                    : scope.sold > 0 ? recent(item) / scope.sold : 1.0 / scope.items;
            for (Change change : scope.changes) {
                // A new item has no sales to take a share by, and keeps the forecast of its group.
                if (change.sets && scope.shared && item.history().observations().length == 0) {
                    continue;
                }
                double from = Math.max(0, change.span.from() - now);
                double to = change.span.to() - now;
                double left = (to - from) / (change.span.to() - change.span.from());
                double units = change.value * left * share;
                byLine.put(
                        change.line > 0 ? change.line : byLine.size(),
                        !change.sets
                                ? Adjustment.factor(from, to, change.value)
                                : Double.isNaN(change.sd) || share < 1
                                        ? Adjustment.forecast(from, to, units)
                                        : Adjustment.forecast(from, to, units, change.sd * Math.sqrt(left)));
            }
        }
        return List.copyOf(byLine.values());
    }

    private static double recent(Item item) {
        double[] sold = item.history().observations();
        return item.discontinued() || !item.replacedBy().isEmpty()
                ? 0
                : Arrays.stream(sold)
                        .skip(Math.max(0, sold.length - RECENT_PERIODS))
                        .average()
                        .orElse(0);
    }

    /** Returns the sd of the normal that has the outermost two quantiles, or NaN. */
    private static double spread(NavigableMap<Double, Integer> quantiles, IntToDoubleFunction cell) {
        if (quantiles.size() < 2) {
            return Double.NaN;
        }
        double width = cell.applyAsDouble(quantiles.lastEntry().getValue())
                - cell.applyAsDouble(quantiles.firstEntry().getValue());
        return Math.max(0, width) / (z(quantiles.lastKey()) - z(quantiles.firstKey()));
    }

    /** Reads p5 as 5%, and q0.5 as 50%. */
    private NavigableMap<Double, Integer> quantiles() {
        NavigableMap<Double, Integer> columns = new TreeMap<>();
        table.columns().forEach(column -> {
            Matcher quantile = QUANTILE.matcher(table.header().get(column));
            double number = quantile.matches() ? Double.parseDouble(quantile.group(1)) : 0;
            if (number > 0) {
                columns.put(number < 1 ? number : number / 100, column);
            }
        });
        return columns;
    }

    private double number(Row row, int column, NumberStyle style, boolean mayBeNegative) {
        double number = row.number(column, style);
        if (Double.isNaN(number) || (number < 0 && !mayBeNegative)) {
            throw table.cell(row, column).refusal(BAD_ADJUSTMENT);
        }
        return number;
    }

    private int find(Pattern heading) {
        return table.columns()
                .filter(column -> heading.matcher(table.meaning(column).name()).matches())
                .findFirst()
                .orElse(-1);
    }

    /** Tukey's lambda approximation of the standard normal's quantile, which is within 0.02 from 1% to 99%. */
    private static double z(double share) {
        return 4.91 * (Math.pow(share, 0.14) - Math.pow(1 - share, 0.14));
    }
}
