package dev.inventory.app.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.History;
import dev.inventory.app.run.Text;
import dev.inventory.app.table.NumberSurvey;
import dev.inventory.app.table.Remarks;
import dev.inventory.app.table.Row;
import dev.inventory.app.table.Stamp;
import dev.inventory.app.table.Table;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A row per item and a column per period. It streams, and keeps no row. */
final class WideHistory implements SalesHistory {
    private final Table table;
    private final Timeline timeline;
    private final int[] columns;
    private final int[] periods;

    /** Zero for each period that has a column or is a day closed, and NaN for the rest. */
    private final double[] start;

    private final Asides asides;
    private final Quantities quantities;
    private final Layout layout;
    private final KeyCensus census;

    WideHistory(Table table, Columns found, Map<Integer, Stamp> stamps, HistoryOptions options, Consumer<Row> watcher) {
        this.table = table;

        List<Integer> key = found.key(stamps.keySet(), true);
        asides = new Asides(table, key);
        NumberSurvey numbers = table.newSurvey();
        int[] all = stamps.keySet().stream().mapToInt(Integer::intValue).toArray();
        boolean[] filled = new boolean[table.header().size()];
        KeyCensus keys = census(key, row -> {
            watcher.accept(row);
            for (int column : all) {
                numbers.add(row, column);
                filled[column] = filled[column] || !row.isBlank(column);
            }
        });
        Map<Integer, Stamp> past =
                options.blank == null && keys.count() > 1 ? withoutPeriodsToCome(stamps, filled) : stamps;
        timeline = timeline(past, options);
        columns = Arrays.stream(all)
                .filter(column -> past.containsKey(column) && timeline.indexOf(past.get(column)) >= 0)
                .toArray();
        periods = Arrays.stream(columns)
                .map(column -> timeline.indexOf(Objects.requireNonNull(past.get(column))))
                .toArray();
        start = MissingPeriods.of(table, timeline, periods);

        List<Integer> wider = found.widerKey(key, stamps.keySet());
        if (!keys.repeated().isEmpty() && wider.size() > key.size()) {
            KeyCensus widerKeys = census(wider, row -> {});
            if (widerKeys.repeated().isEmpty()) {
                key = wider;
                keys = widerKeys;
            }
        }
        census = keys;
        quantities = new Quantities(table, numbers, options);
        layout = new Layout(table, true, key, List.copyOf(stamps.keySet()), timeline, census.count());
        asides.report();
        census.report(table);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Stream<Entry> entries() {
        return itemRows().map(row -> {
            List<String> key = row.cells(layout.key());
            return new Entry(key, row, () -> history(key, row), row.share());
        });
    }

    @Override
    public Optional<String> caveat(List<String> key) {
        return census.caveat(key).or(() -> Keys.doubt(key));
    }

    private Timeline timeline(Map<Integer, Stamp> stamps, HistoryOptions options) {
        NavigableMap<Stamp, String> places = new TreeMap<>();
        stamps.forEach((column, stamp) -> places.put(
                stamp,
                table.place(table.headerLine()) + ", column "
                        + Remarks.quote(table.header().get(column))));
        return Timeline.of(table, places, options.period);
    }

    /** A sheet laid out for the whole year has empty months at its end, which are no slump. */
    private Map<Integer, Stamp> withoutPeriodsToCome(Map<Integer, Stamp> stamps, boolean[] filled) {
        Stamp last = stamps.entrySet().stream()
                .filter(column -> filled[column.getKey()])
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Collections.max(stamps.values()));
        Map<Integer, Stamp> past = new TreeMap<>(stamps);
        if (past.values().removeIf(stamp -> stamp.compareTo(last) > 0)) {
            table.remarks()
                    .warn(
                            table.name() + ": the " + Text.count(stamps.size() - past.size(), "column") + " after "
                                    + last
                                    + ", blank for every item, are left out as still to come. Give --blank zero to count them.");
        }
        return past;
    }

    private KeyCensus census(List<Integer> key, Consumer<Row> watcher) {
        var keys = new KeyCensus();
        asides.forEachItem(row -> {
            keys.add(row.cells(key));
            watcher.accept(row);
        });
        keys.finish(() -> itemRows().map(row -> new KeyCensus.Sighting(row.cells(key), row.line())));
        return keys;
    }

    private Stream<Row> itemRows() {
        return table.rows().filter(asides::isItem);
    }

    private History history(List<String> key, Row row) {
        table.misfit(row).ifPresent(fault -> {
            throw new InvalidInputException("", fault);
        });
        List<Long> lines = census.lines(key);
        if (Keys.isBlank(key)) {
            throw new InvalidInputException(
                    "", table.place(row.line()) + " has no key. Fill it in, or remove the row.");
        } else if (lines.size() > 1) {
            throw new InvalidInputException(
                    "",
                    table.name() + " repeats this key, on lines " + Remarks.some(lines)
                            + ". Keep one, or name the columns that tell them apart with --key.");
        }
        double[] sales = start.clone();
        for (int i = 0; i < columns.length; i++) {
            sales[periods[i]] += quantities.read(row, columns[i]);
        }
        return timeline.history(sales);
    }
}
