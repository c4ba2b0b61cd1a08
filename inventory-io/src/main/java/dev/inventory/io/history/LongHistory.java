package dev.inventory.io.history;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.UnusableException;
import dev.inventory.io.file.Failures;
import dev.inventory.io.table.CellText;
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
import java.util.stream.Stream;

/** A row per sale or per period, in any order. One pass finds the periods, and a second sums the rows into them. */
final class LongHistory implements SalesHistory {
    private static final DiagnosticType BLANK_KEY_COLUMN = DiagnosticType.error(
            "blank-key-column",
            "{place} has no line with anything under {headings:quoted}.",
            "Name the columns that identify an item with {--key}.");
    private static final DiagnosticType KEY_LIKE_ORDER_NUMBER = DiagnosticType.error(
            "key-like-order-number",
            "{place}: no value under {headings:quoted} comes on two dates, so those look like order or line numbers.",
            "Name the columns that identify an item with {--key}.");
    private static final DiagnosticType KEYLESS_LINES = DiagnosticType.warning(
            "keyless-lines",
            "{place}: {count:#line} with no item are left out, from line {line}.",
            "If they are sales of stock, fill in their item.");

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

    /** Fewer items than this may each have sold on one day by chance. */
    private static final int ENOUGH_ITEMS = 5;

    private final Table table;
    private final LongFormat format;
    private final List<Integer> key;
    private final LongFormat.LineReader reader;
    private final Timeline timeline;
    /** By code, so that a product that was renamed stays one item. */
    private final Map<List<String>, LongFormat.LineReader.Lines> items = new LinkedHashMap<>();

    private final DuplicateKeys duplicates = new DuplicateKeys();
    private final Set<String> padded = new LinkedHashSet<>();
    private final Layout layout;
    private final LeftOut nonData = new LeftOut();
    private final LeftOut keyless = new LeftOut();

    private static final class LeftOut {
        long count;
        long firstLine;

        void add(Row row) {
            firstLine = count++ == 0 ? row.line() : firstLine;
        }
    }

    LongHistory(Table table, LongFormat format, Consumer<Row> watcher) {
        this.table = table;
        this.format = format;
        key = format.key();
        reader = format.reader(survey(watcher));
        timeline = reader.timeline();
        try (Stream<Row> rows = table.rows()) {
            rows.filter(row -> !format.isNonData(row) && !isKeyless(row)).forEach(this::add);
        }
        checkKey();
        items.values().forEach(lines -> duplicates.add(lines.latestKey()));
        duplicates.finish(() -> items.values().stream()
                .map(lines -> new DuplicateKeys.Occurrence(lines.latestKey(), lines.first.line())));
        layout = new Layout(table, false, key, format.sales(), timeline, items.size());
        report(reader.places);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Stream<Entry> entries() {
        return items.values().stream().map(lines -> new Entry(lines.latestKey(), lines));
    }

    @Override
    public Optional<Diagnostic> keyWarning(List<String> item) {
        return duplicates.warning(item).or(() -> Keys.warning(item));
    }

    private SalesSurvey survey(Consumer<Row> watcher) {
        var survey = new SalesSurvey();
        try (Stream<Row> rows = table.rows()) {
            rows.forEach(row -> {
                if (format.isNonData(row)) {
                    nonData.add(row);
                } else if (isKeyless(row)) {
                    keyless.add(row);
                } else if (table.widthFault(row).isEmpty()) {
                    watcher.accept(row);
                    format.survey(row, survey);
                }
            });
        }
        if (survey.dates.isEmpty() && keyless.count > 0) {
            throw new UnusableException(BLANK_KEY_COLUMN.at(
                    table.place(), key.stream().map(table.header()::get).toList()));
        }
        return survey;
    }

    /** A broken line is kept whatever its key, so that it is reported. */
    private boolean isKeyless(Row row) {
        return Keys.lacksItem(table, row, key) && table.widthFault(row).isEmpty();
    }

    /** An item sells on many days, and an order or a line on one. */
    private void checkKey() {
        if (!format.keyIsSure()
                && items.size() >= ENOUGH_ITEMS
                && reader.places.size() > 1
                && items.values().stream().noneMatch(LongFormat.LineReader.Lines::hasSeveralDates)) {
            throw new UnusableException(KEY_LIKE_ORDER_NUMBER.at(
                    table.place(), key.stream().map(table.header()::get).toList()));
        }
    }

    private void add(Row row) {
        List<String> item = row.cells(key);
        var sales = items.computeIfAbsent(Renamings.codes(item), unused -> start(row));
        for (int column : key) {
            if (row.raw(column).length() != sales.first.raw(column).length()
                    && row.cell(column).equals(sales.first.cell(column))) {
                padded.add(Keys.display(Keys.join(item)));
            }
        }
        sales.add(row);
    }

    private LongFormat.LineReader.Lines start(Row row) {
        if ((items.size() + 1.0) * timeline.cells() * Double.BYTES
                > HEAP_SHARE * (double) Runtime.getRuntime().maxMemory()) {
            throw Failures.salesOutOfMemory("The table of " + Text.count(timeline.length(), "period") + " by over "
                    + Text.count(items.size(), "item") + " in " + table.place());
        }
        return reader.start(row);
    }

    private void report(NavigableMap<PeriodLabel, CellText> places) {
        ReadingLog log = table.log();
        log.add(NO_LINE_IS_ZERO.at(table.place()));
        format.doubtful()
                .warnings(items.values().stream()
                        .flatMap(LongFormat.LineReader.Lines::doubts)
                        .distinct()
                        .toList())
                .forEach(log::add);
        if (keyless.count > 0) {
            log.add(KEYLESS_LINES.at(table.place(), keyless.count, keyless.firstLine));
        }
        if (nonData.count > 0) {
            log.add(TOTALS_LEFT_OUT.at(table.place(), nonData.count, nonData.firstLine));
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
