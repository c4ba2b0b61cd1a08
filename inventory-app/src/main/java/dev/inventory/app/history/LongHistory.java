package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.app.run.Text;
import dev.inventory.app.run.UnusableException;
import dev.inventory.app.table.Header;
import dev.inventory.app.table.NumberSurvey;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Table;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row per sale or per period, in any order. One pass finds the periods, and a second sums the rows into them. */
final class LongHistory implements SalesHistory {
    /** The share of the heap that the sums may fill, which leaves room to plan. */
    private static final double HEAP_SHARE = 0.8;

    private static final class Sales {
        final double[] net;
        final Row first;
        Row latest;
        long latestValue = Long.MIN_VALUE;

        @Nullable
        String fault;

        Sales(Row first, int periods) {
            this.first = first;
            latest = first;
            net = new double[periods];
        }
    }

    private final Table table;
    private final List<Integer> key;
    private final DateColumn dates;
    private final int quantity;
    private final Timeline timeline;
    private final Quantities quantities;
    private final Map<List<String>, Sales> items = new LinkedHashMap<>();
    private final KeyCensus census = new KeyCensus();
    private final Set<String> padded = new LinkedHashSet<>();
    private final Layout layout;
    private long asides;
    private long firstAside;

    LongHistory(Table table, Columns found, HistoryOptions options, Consumer<Row> watcher) {
        this.table = table;
        dates = new DateColumn(table, found.date());
        quantity = found.quantity();
        List<Integer> sales =
                Stream.concat(dates.columns().stream(), Stream.of(quantity)).toList();
        key = found.key(Set.copyOf(sales), false);
        if (Stream.concat(key.stream(), sales.stream()).distinct().count() < key.size() + sales.size()) {
            throw new UnusableException("--key, --date and --quantity name the same column of " + table.name()
                    + " twice. Give each its own.");
        }
        Timeline.refuseNewestFirst(options, table);

        NumberSurvey numbers = table.newSurvey();
        survey(numbers, watcher);
        NavigableMap<Stamp, String> places = dates.finish();
        timeline = Timeline.of(table, places, options.period);
        quantities = new Quantities(table, numbers, options);
        try (Stream<Row> rows = table.rows()) {
            rows.filter(row -> !isAside(row)).forEach(this::add);
        }
        items.keySet().forEach(census::add);
        census.finish(() -> items.entrySet().stream()
                .map(item -> new KeyCensus.Sighting(
                        item.getKey(), item.getValue().first.line())));
        layout = new Layout(table, false, key, sales, timeline, items.size());
        report(places);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Stream<Entry> entries() {
        var all = List.copyOf(items.entrySet());
        return IntStream.range(0, all.size()).mapToObj(i -> {
            Sales sales = all.get(i).getValue();
            return new Entry(all.get(i).getKey(), sales.latest, () -> history(sales), i / (double) all.size());
        });
    }

    @Override
    public Optional<String> caveat(List<String> item) {
        return census.caveat(item).or(() -> Keys.doubt(item));
    }

    private void survey(NumberSurvey numbers, Consumer<Row> watcher) {
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                if (isAside(row)) {
                    firstAside = asides++ == 0 ? row.line() : firstAside;
                } else if (table.misfit(row).isEmpty()) {
                    watcher.accept(row);
                    dates.survey(row);
                    numbers.add(row, quantity);
                }
            });
        }
    }

    /** A total or a note has no date. A line that was cut short has none either, but it has a key like any other. */
    private boolean isAside(Row row) {
        if (!dates.isBlank(row)) {
            return Header.isTotal(row.cell(dates.column()));
        }
        return Keys.isTotal(row, row.cells(key))
                || (row.isBlankFrom(1) && row.cell(0).contains(" "));
    }

    private void add(Row row) {
        List<String> item = row.cells(key);
        Sales sales = items.computeIfAbsent(item, unused -> start(row));
        for (int column : key) {
            if (row.raw(column).length() != sales.first.raw(column).length()) {
                padded.add(Keys.show(Keys.join(item)));
            }
        }
        try {
            add(row, item, sales);
        } catch (InvalidInputException fault) {
            sales.fault = Objects.requireNonNullElse(sales.fault, fault.getMessage());
        }
    }

    private void add(Row row, List<String> item, Sales sales) {
        table.misfit(row).ifPresent(fault -> {
            throw new InvalidInputException("", fault);
        });
        if (Keys.isBlank(item)) {
            throw new InvalidInputException("", table.place(row.line()) + " has no key. Fill it in on every line.");
        }
        Stamp stamp = dates.read(row);
        double units = quantities.read(row, quantity);
        int period = timeline.indexOf(stamp);
        if (period >= 0) {
            sales.net[period] += units;
        }
        if (stamp.value() > sales.latestValue
                || (stamp.value() == sales.latestValue
                        && row.cell(dates.column()).compareTo(sales.latest.cell(dates.column())) >= 0)) {
            sales.latest = row;
            sales.latestValue = stamp.value();
        }
    }

    private Sales start(Row row) {
        if ((items.size() + 1.0) * timeline.length() * Double.BYTES
                > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
            throw UnusableException.outOfMemory("The table of " + Text.count(timeline.length(), "period") + " by over "
                    + Text.count(items.size(), "item") + " in " + table.name());
        }
        return new Sales(row, timeline.length());
    }

    private History history(Sales sales) {
        if (sales.fault != null) {
            throw new InvalidInputException("", sales.fault);
        }
        return timeline.history(sales.net);
    }

    private void report(NavigableMap<Stamp, String> places) {
        Remarks remarks = table.remarks();
        remarks.assume("A period with no line for an item is zero.");
        if (asides > 0) {
            remarks.warn(table.name() + ": " + Text.count(asides, "line") + " left out as totals or notes, from line "
                    + firstAside + ".");
        }
        if (!padded.isEmpty()) {
            remarks.warn(
                    table.name() + " has keys written both with and without spaces round them, which count as one: "
                            + Remarks.some(padded) + ".");
        }
        census.report(table);
        Stamp before = places.firstKey();
        for (Stamp stamp : places.keySet()) {
            int empty = timeline.indexOf(stamp) - Math.max(0, timeline.indexOf(before)) - 1;
            if (empty > Math.max(3, timeline.length() / 4)) {
                remarks.warn(
                        "No item has a line in the " + Text.count(empty, "period") + " between " + places.get(before)
                                + " and " + places.get(stamp) + ". They count as zero, so check those dates.");
            }
            before = stamp;
        }
    }
}
