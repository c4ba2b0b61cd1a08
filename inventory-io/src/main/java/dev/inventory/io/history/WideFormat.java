package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.MeasureNames;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.io.Reader;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A row per item and a column per period. */
final class WideFormat implements SalesFormat {
    private static final DiagnosticType REPEATED_ROWS = DiagnosticType.error(
            "repeated-key",
            "{place} repeats this key.",
            "Keep one, or name the columns that tell them apart with {--key}.");
    private static final DiagnosticType REPEATED_KEY = DiagnosticType.error(
            "repeated-key",
            "{place} repeats this key, on lines {lines}.",
            "Keep one, or name the columns that tell them apart with {--key}.");
    private static final DiagnosticType PERIODS_TO_COME = DiagnosticType.warning(
            "periods-to-come",
            "{place}: the {count:#column} after {last}, blank for every item, are left out as still to come.",
            "Give {--blank zero} to count them.");
    private static final DiagnosticType NO_KEY =
            DiagnosticType.error("no-key", "{place} has no key.", "Fill it in, or remove the row.");

    private static final DiagnosticType MAY_NOT_BE_ITEM = DiagnosticType.warning(
            "may-not-be-item",
            "{place}: {name:quoted} sounds like a measure or a remark, and not an item.",
            "If so, remove it.");

    static final DiagnosticType DRIVER_IN_WIDE = DiagnosticType.error(
            "driver-in-wide",
            "{place} has a column per period, so none of its columns can be a driver.",
            "Give the drivers in a file of their own, with {--drivers}.");

    private static final Pattern ENDS = Pattern.compile("(?i)(w/?e|(week|wk|month) ending)\\b.*");

    private final Table table;
    private final HistoryOptions options;
    private final Map<Integer, PeriodLabel> labels;
    private final int[] all;
    private final List<Integer> key;
    private final List<Integer> widerKey;

    WideFormat(Table table, HistoryColumns found, Map<Integer, PeriodLabel> labels, HistoryOptions options) {
        this.table = table;
        this.options = options;
        this.labels = labels;
        all = labels.keySet().stream().mapToInt(Integer::intValue).toArray();
        key = found.key(labels.keySet(), true);
        widerKey = found.widerKey(key, labels.keySet());
    }

    @Override
    public List<Integer> key() {
        return key;
    }

    /** Returns the key with every other column that could tell rows apart. */
    List<Integer> widerKey() {
        return widerKey;
    }

    @Override
    public List<Integer> sales() {
        return List.copyOf(labels.keySet());
    }

    @Override
    public boolean isNonData(Row row) {
        return Keys.isTotal(row, row.cells(key));
    }

    @Override
    public void survey(Row row, SalesSurvey survey) {
        survey.rows++;
        for (int column : all) {
            survey.numbers.add(table, row, column);
            if (!survey.filled.get(column) && !row.isBlank(column)) {
                survey.filled.set(column);
            }
        }
    }

    @Override
    public Reader reader(SalesSurvey survey) {
        return new RowReader(
                options.blank() == null && survey.rows > 1 ? withoutPeriodsToCome(survey.filled) : labels, survey);
    }

    /** Returns the doubts that a row's name raises. */
    List<Diagnostic> warnings(Row row) {
        return row.cells(key).stream()
                .filter(MeasureNames::contains)
                .limit(1)
                .map(name -> MAY_NOT_BE_ITEM.at(table.place(), name))
                .toList();
    }

    /** Returns the error of an item that stands on several lines. */
    InvalidInputException repeated(List<Long> lines) {
        return new InvalidInputException(
                lines.contains(0L) ? REPEATED_ROWS.at(table.place()) : REPEATED_KEY.at(table.place(), lines));
    }

    /** A sheet laid out for the whole year has empty months at its end, which are no slump. */
    private Map<Integer, PeriodLabel> withoutPeriodsToCome(BitSet filled) {
        PeriodLabel last = labels.entrySet().stream()
                .filter(column -> filled.get(column.getKey()))
                .map(Map.Entry::getValue)
                .max(Comparator.naturalOrder())
                .orElseGet(() -> Collections.max(labels.values()));
        Map<Integer, PeriodLabel> past = new TreeMap<>(labels);
        if (past.values().removeIf(label -> label.compareTo(last) > 0)) {
            table.log().add(PERIODS_TO_COME.at(table.place(), labels.size() - past.size(), last));
        }
        return past;
    }

    private final class RowReader implements Reader {
        private final Timeline timeline;
        private final int[] columns;
        private final int[] cells;

        /** Zero for each cell whose period has a column or is a day closed, and NaN for the rest. */
        private final double[] start;

        private final Quantities quantities;

        RowReader(Map<Integer, PeriodLabel> past, SalesSurvey survey) {
            NavigableMap<PeriodLabel, CellText> places = new TreeMap<>();
            past.forEach((column, label) -> places.put(label, table.heading(column)));
            timeline = new TimelineFinder(table, places, options, true)
                    .find(ENDS.matcher(table.header().get(all[0])).matches());
            columns = Arrays.stream(all)
                    .filter(column -> past.containsKey(column) && timeline.indexOf(past.get(column)) >= 0)
                    .toArray();
            cells = Arrays.stream(columns)
                    .map(column -> timeline.cellOf(Objects.requireNonNull(past.get(column))))
                    .toArray();
            double[] periods = MissingPeriods.of(
                    table,
                    timeline,
                    Arrays.stream(cells).map(timeline::periodOfCell).toArray());
            start = IntStream.range(0, timeline.cells())
                    .mapToDouble(cell -> periods[timeline.periodOfCell(cell)])
                    .toArray();
            quantities = new Quantities(table, survey, options);
        }

        @Override
        public Timeline timeline() {
            return timeline;
        }

        @Override
        public ItemSales read(List<Row> rows) {
            return new ItemSales() {
                @Override
                public double[] cells() {
                    if (rows.size() > 1) {
                        throw repeated(rows.stream().map(Row::line).toList());
                    }
                    return sum(rows.get(0));
                }

                @Override
                public Row attributes() {
                    return rows.get(0);
                }

                @Override
                public List<Diagnostic> warnings() {
                    return WideFormat.this.warnings(rows.get(0));
                }
            };
        }

        private double[] sum(Row row) {
            table.checkWidth(row);
            if (Keys.lacksItem(table, row, key)) {
                throw new InvalidInputException(NO_KEY.at(table.place(row.line())));
            }
            double[] sales = start.clone();
            for (int i = 0; i < columns.length; i++) {
                sales[cells[i]] += quantities.read(row, columns[i]);
            }
            return sales;
        }
    }
}
