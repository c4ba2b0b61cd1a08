package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.History;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberSurvey;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.ReadingLog;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import dev.inventory.io.text.Text;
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
    private static final DiagnosticType COLUMN_NAMED_TWICE = DiagnosticType.error(
            "column-named-twice",
            "{--key}, {--date} and {--quantity} name the same column of {place} twice.",
            "Give each its own.");
    private static final DiagnosticType NO_KEY =
            DiagnosticType.error("no-key", "{place} has no key.", "Fill it in on every line.");
    private static final DiagnosticType NO_LINE_IS_ZERO =
            DiagnosticType.note("no-line-is-zero", "A period with no line for an item is zero.", "");
    private static final DiagnosticType TOTALS_LEFT_OUT = DiagnosticType.warning(
            "totals-left-out", "{place}: {count:#line} left out as totals or notes, from line {line}.", "");
    private static final DiagnosticType PADDED_KEYS = DiagnosticType.warning(
            "padded-keys",
            "{place} has keys written both with and without spaces round them, which count as one: {keys:quoted}.",
            "");
    private static final DiagnosticType GAP_IN_HISTORY = DiagnosticType.warning(
            "gap-in-history",
            "No item has a line in the {periods:#period} between {place}: {value:quoted} and {otherPlace}: {other:quoted}.",
            "They count as zero, so check those dates.");

    /** The share of the heap that the sums may fill, which leaves room to plan. */
    private static final double HEAP_SHARE = 0.8;

    private static final class Sales {
        final double[] net;
        final Row first;
        Row latest;
        long latestValue = Long.MIN_VALUE;

        @Nullable
        Diagnostic fault;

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
    private final DuplicateKeys duplicates = new DuplicateKeys();
    private final Set<String> padded = new LinkedHashSet<>();
    private final Layout layout;
    private long nonDataRows;
    private long firstNonDataLine;

    LongHistory(Table table, HistoryColumns found, HistoryOptions options, Consumer<Row> watcher) {
        this.table = table;
        dates = new DateColumn(table, found.date());
        quantity = found.quantity();
        List<Integer> sales =
                Stream.concat(dates.columns().stream(), Stream.of(quantity)).toList();
        key = found.key(Set.copyOf(sales), false);
        if (Stream.concat(key.stream(), sales.stream()).distinct().count() < key.size() + sales.size()) {
            throw new UnusableException(COLUMN_NAMED_TWICE.at(table.place()));
        }
        Timeline.refuseNewestFirst(options, table);

        NumberSurvey numbers = table.newSurvey();
        survey(numbers, watcher);
        NavigableMap<PeriodLabel, CellText> places = dates.finish();
        timeline = Timeline.of(table, places, options.period());
        quantities = new Quantities(table, numbers, options);
        try (Stream<Row> rows = table.rows()) {
            rows.filter(row -> !isNonData(row)).forEach(this::add);
        }
        items.keySet().forEach(duplicates::add);
        duplicates.finish(() -> items.entrySet().stream()
                .map(item -> new DuplicateKeys.Occurrence(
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
    public Optional<Diagnostic> keyWarning(List<String> item) {
        return duplicates.warning(item).or(() -> Keys.warning(item));
    }

    private void survey(NumberSurvey numbers, Consumer<Row> watcher) {
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                if (isNonData(row)) {
                    firstNonDataLine = nonDataRows++ == 0 ? row.line() : firstNonDataLine;
                } else if (table.widthFault(row).isEmpty()) {
                    watcher.accept(row);
                    dates.survey(row);
                    numbers.add(row, quantity);
                }
            });
        }
    }

    /** A total or a note has no date. A line that was cut short has none either, but it has a key like any other. */
    private boolean isNonData(Row row) {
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
                padded.add(Keys.display(Keys.join(item)));
            }
        }
        try {
            add(row, item, sales);
        } catch (InvalidInputException fault) {
            sales.fault = Objects.requireNonNullElse(sales.fault, fault.diagnostic());
        }
    }

    private void add(Row row, List<String> item, Sales sales) {
        table.checkWidth(row);
        if (Keys.isBlank(item)) {
            throw new InvalidInputException(NO_KEY.at(table.place(row.line())));
        }
        PeriodLabel label = dates.read(row);
        double units = quantities.read(row, quantity);
        int period = timeline.indexOf(label);
        if (period >= 0) {
            sales.net[period] += units;
        }
        if (label.value() > sales.latestValue
                || (label.value() == sales.latestValue
                        && row.cell(dates.column()).compareTo(sales.latest.cell(dates.column())) >= 0)) {
            sales.latest = row;
            sales.latestValue = label.value();
        }
    }

    private Sales start(Row row) {
        if ((items.size() + 1.0) * timeline.length() * Double.BYTES
                > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
            throw Failures.salesOutOfMemory("The table of " + Text.count(timeline.length(), "period") + " by over "
                    + Text.count(items.size(), "item") + " in " + table.place());
        }
        return new Sales(row, timeline.length());
    }

    private History history(Sales sales) {
        if (sales.fault != null) {
            throw new InvalidInputException(sales.fault);
        }
        return timeline.history(sales.net);
    }

    private void report(NavigableMap<PeriodLabel, CellText> places) {
        ReadingLog log = table.log();
        log.add(NO_LINE_IS_ZERO.at(table.place()));
        if (nonDataRows > 0) {
            log.add(TOTALS_LEFT_OUT.at(table.place(), nonDataRows, firstNonDataLine));
        }
        if (!padded.isEmpty()) {
            log.add(PADDED_KEYS.at(table.place(), padded));
        }
        duplicates.report(table);
        PeriodLabel before = places.firstKey();
        for (PeriodLabel label : places.keySet()) {
            int empty = timeline.indexOf(label) - Math.max(0, timeline.indexOf(before)) - 1;
            if (empty > Math.max(3, timeline.length() / 4)) {
                CellText from = Objects.requireNonNull(places.get(before));
                CellText to = Objects.requireNonNull(places.get(label));
                log.add(GAP_IN_HISTORY.at(from.place(), empty, from.text(), to.place(), to.text()));
            }
            before = label;
        }
    }
}
