package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.NumberSurvey;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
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
    private static final DiagnosticType PERIODS_TO_COME = DiagnosticType.warning(
            "periods-to-come",
            "{place}: the {count:#column} after {last}, blank for every item, are left out as still to come.",
            "Give {--blank zero} to count them.");
    private static final DiagnosticType NO_KEY =
            DiagnosticType.error("no-key", "{place} has no key.", "Fill it in, or remove the row.");
    private static final DiagnosticType REPEATED_KEY = DiagnosticType.error(
            "repeated-key",
            "{place} repeats this key, on lines {lines}.",
            "Keep one, or name the columns that tell them apart with {--key}.");

    private final Table table;
    private final Timeline timeline;
    private final int[] columns;
    private final int[] periods;

    /** Zero for each period that has a column or is a day closed, and NaN for the rest. */
    private final double[] start;

    private final NonDataRows nonDataRows;
    private final Quantities quantities;
    private final Layout layout;
    private final DuplicateKeys duplicates;

    WideHistory(
            Table table,
            HistoryColumns found,
            Map<Integer, PeriodLabel> labels,
            HistoryOptions options,
            Consumer<Row> watcher) {
        this.table = table;

        List<Integer> key = found.key(labels.keySet(), true);
        nonDataRows = new NonDataRows(table, key);
        NumberSurvey numbers = table.newSurvey();
        int[] all = labels.keySet().stream().mapToInt(Integer::intValue).toArray();
        boolean[] filled = new boolean[table.header().size()];
        DuplicateKeys keys = findDuplicates(key, row -> {
            watcher.accept(row);
            for (int column : all) {
                numbers.add(row, column);
                filled[column] = filled[column] || !row.isBlank(column);
            }
        });
        Map<Integer, PeriodLabel> past =
                options.blank() == null && keys.count() > 1 ? withoutPeriodsToCome(labels, filled) : labels;
        timeline = timeline(past, options);
        columns = Arrays.stream(all)
                .filter(column -> past.containsKey(column) && timeline.indexOf(past.get(column)) >= 0)
                .toArray();
        periods = Arrays.stream(columns)
                .map(column -> timeline.indexOf(Objects.requireNonNull(past.get(column))))
                .toArray();
        start = MissingPeriods.of(table, timeline, periods);

        List<Integer> wider = found.widerKey(key, labels.keySet());
        if (!keys.repeated().isEmpty() && wider.size() > key.size()) {
            DuplicateKeys widerKeys = findDuplicates(wider, row -> {});
            if (widerKeys.repeated().isEmpty()) {
                key = wider;
                keys = widerKeys;
            }
        }
        duplicates = keys;
        quantities = new Quantities(table, numbers, options);
        layout = new Layout(table, true, key, List.copyOf(labels.keySet()), timeline, duplicates.count());
        nonDataRows.report();
        duplicates.report(table);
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
    public Optional<Diagnostic> keyWarning(List<String> key) {
        return duplicates.warning(key).or(() -> Keys.warning(key));
    }

    private Timeline timeline(Map<Integer, PeriodLabel> labels, HistoryOptions options) {
        NavigableMap<PeriodLabel, CellText> places = new TreeMap<>();
        labels.forEach((column, label) -> places.put(label, table.heading(column)));
        return Timeline.of(table, places, options.period());
    }

    /** A sheet laid out for the whole year has empty months at its end, which are no slump. */
    private Map<Integer, PeriodLabel> withoutPeriodsToCome(Map<Integer, PeriodLabel> labels, boolean[] filled) {
        PeriodLabel last = labels.entrySet().stream()
                .filter(column -> filled[column.getKey()])
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Collections.max(labels.values()));
        Map<Integer, PeriodLabel> past = new TreeMap<>(labels);
        if (past.values().removeIf(label -> label.compareTo(last) > 0)) {
            table.log().add(PERIODS_TO_COME.at(table.place(), labels.size() - past.size(), last));
        }
        return past;
    }

    private DuplicateKeys findDuplicates(List<Integer> key, Consumer<Row> watcher) {
        var keys = new DuplicateKeys();
        nonDataRows.forEachItem(row -> {
            keys.add(row.cells(key));
            watcher.accept(row);
        });
        keys.finish(() -> itemRows().map(row -> new DuplicateKeys.Occurrence(row.cells(key), row.line())));
        return keys;
    }

    private Stream<Row> itemRows() {
        return table.rows().filter(nonDataRows::isItem);
    }

    private History history(List<String> key, Row row) {
        table.checkWidth(row);
        List<Long> lines = duplicates.lines(key);
        if (Keys.isBlank(key)) {
            throw new InvalidInputException(NO_KEY.at(table.place(row.line())));
        } else if (lines.size() > 1) {
            throw new InvalidInputException(REPEATED_KEY.at(table.place(), lines));
        }
        double[] sales = start.clone();
        for (int i = 0; i < columns.length; i++) {
            sales[periods[i]] += quantities.read(row, columns[i]);
        }
        return timeline.history(sales);
    }
}
