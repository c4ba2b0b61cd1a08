package dev.inventory.io.history;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.diagnostic.DiagnosticType;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.io.UnusableException;
import dev.inventory.io.table.CellText;
import dev.inventory.io.table.Header;
import dev.inventory.io.table.NumberStyle;
import dev.inventory.io.table.PeriodLabel;
import dev.inventory.io.table.Row;
import dev.inventory.io.table.Table;
import java.io.Reader;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row per sale or per period, in any order. */
final class LongFormat implements SalesFormat {
    private static final DiagnosticType COLUMN_NAMED_TWICE = DiagnosticType.error(
            "column-named-twice",
            "{--key}, {--date} and {--quantity} name the same column of {place} twice.",
            "Give each its own.");

    private static final DiagnosticType NO_LINE_NO_DRIVER = DiagnosticType.note(
            "no-line-no-driver",
            "A period with no line has its drivers off, which overstates their effect on items that often sell nothing.",
            "For those, give {--drivers}.");

    private final Table table;
    private final HistoryOptions options;
    private final OtherColumns others;
    private final DateColumn dates;
    private final int quantity;
    private final List<Integer> sales;
    private final List<Integer> key;
    private final boolean keyIsSure;
    private final LineUnits units;
    private final DoubtfulLines doubtful;
    private final Optional<Routes> routes;

    LongFormat(Table table, HistoryColumns found, HistoryOptions options, OtherColumns others) {
        this.table = table;
        this.options = options;
        this.others = others;
        dates = new DateColumn(table, found.date());
        quantity = found.quantity();
        sales = Stream.concat(dates.columns().stream(), Stream.of(quantity)).toList();
        key = found.key(Set.copyOf(sales), false);
        keyIsSure = found.isSure(key);
        if (Stream.concat(key.stream(), sales.stream()).distinct().count() < key.size() + sales.size()) {
            throw new UnusableException(COLUMN_NAMED_TWICE.at(table.place()));
        }
        TimelineFinder.refuseNewestFirst(options, table);
        units = new LineUnits(table, quantity, key);
        doubtful = new DoubtfulLines(table, options, key, others::isAttribute);
        routes = Routes.of(table, options);
    }

    @Override
    public List<Integer> key() {
        return key;
    }

    @Override
    public List<Integer> sales() {
        return sales;
    }

    /** Returns whether the user or a heading says that the key is an item's. */
    boolean keyIsSure() {
        return keyIsSure;
    }

    DoubtfulLines doubtful() {
        return doubtful;
    }

    /** A total or a note has no date. A line that was cut short has none either, but it has a key like any other. */
    @Override
    public boolean isNonData(Row row) {
        if (!dates.isBlank(row)) {
            return Header.isTotal(row.cell(dates.column()));
        }
        return Keys.isTotal(row, row.cells(key))
                || (row.isBlankFrom(1) && row.cell(0).contains(" "));
    }

    @Override
    public void survey(Row row, SalesSurvey survey) {
        if (table.widthFault(row).isEmpty()) {
            dates.survey(row, survey);
            survey.numbers.add(table, row, quantity);
            survey.addUnits(row.number(quantity, NumberStyle.POINT));
        }
    }

    @Override
    public LineReader reader(SalesSurvey survey) {
        return new LineReader(survey);
    }

    /** Sums lines into periods. */
    final class LineReader implements Reader {
        final NavigableMap<PeriodLabel, CellText> places;
        private final Timeline timeline;
        private final Quantities quantities;
        private final int[] prices = others.prices();

        /** The share of a period that a line stands for: a day, if several dates are summed into one period. */
        private final double lineShare;

        private LineReader(SalesSurvey survey) {
            places = dates.finish(survey);
            timeline = new TimelineFinder(table, places, options, false).find(dates.endsPeriods());
            quantities = new Quantities(table, survey, options);
            boolean summed = others.hasDrivers()
                    && places.keySet().stream()
                                    .map(label -> Math.floor(timeline.timeOf(label)))
                                    .distinct()
                                    .count()
                            < places.size();
            lineShare = summed ? 1 / timeline.period().map(PeriodLength::days).orElse(1.0) : 1;
            if (others.hasDrivers()) {
                table.log().add(NO_LINE_NO_DRIVER.at(table.place()));
            }
        }

        @Override
        public Timeline timeline() {
            return timeline;
        }

        @Override
        public ItemSales read(List<Row> rows) {
            Lines lines = start(rows.get(0));
            rows.forEach(lines::add);
            return lines;
        }

        /** Starts an item whose first line is the given one, which is still to be added. */
        Lines start(Row first) {
            return new Lines(first);
        }

        /** One item's lines so far. */
        final class Lines implements ItemSales {
            final Row first;
            private final Set<DoubtfulLines.Doubt> doubts = new HashSet<>(0);
            private final Optional<Routes.Moves> moves = routes.map(Routes::start);
            private final Renamings names = new Renamings(table, key);
            private final double[] net = new double[timeline.cells()];
            private final List<RecentPrices> recent =
                    Arrays.stream(prices).mapToObj(RecentPrices::new).toList();
            private final Optional<DriverSums> drivers =
                    others.hasDrivers() ? Optional.of(new DriverSums()) : Optional.empty();
            private Row latest;
            private long latestValue = Long.MIN_VALUE;
            private boolean severalDates;
            private final String[] seenUnits = units.noneSeen();
            private @Nullable Diagnostic fault;

            private Lines(Row first) {
                this.first = first;
                latest = first;
            }

            void add(Row row) {
                try {
                    sum(row);
                } catch (InvalidInputException broken) {
                    fault = Objects.requireNonNullElse(fault, broken.diagnostic());
                }
            }

            @Override
            public Optional<DriverSums> drivers() {
                return drivers;
            }

            boolean hasSeveralDates() {
                return severalDates;
            }

            @Override
            public double[] cells() {
                if (fault != null) {
                    throw new InvalidInputException(fault);
                }
                return net;
            }

            @Override
            public Row attributes() {
                Row row = latest;
                for (RecentPrices column : recent) {
                    row = column.putInto(row, others);
                }
                return row;
            }

            @Override
            public List<Diagnostic> warnings() {
                List<DoubtfulLines.Doubt> all = doubts().toList();
                return Stream.concat(
                                all.isEmpty() ? Stream.empty() : doubtful.warnings(all).stream(),
                                names.warning().stream())
                        .toList();
            }

            Stream<DoubtfulLines.Doubt> doubts() {
                return Stream.concat(doubts.stream(), moves.stream().flatMap(Routes.Moves::doubts));
            }

            /** Returns the key as its latest line writes it. */
            List<String> latestKey() {
                return latest.cells(key);
            }

            private void sum(Row row) {
                table.checkWidth(row);
                PeriodLabel label = dates.read(row);
                double sold = quantities.read(row, quantity) * units.factor(row, quantities.style());
                if (sold != 0) {
                    units.checkSame(row, seenUnits);
                }
                int cell = timeline.cellOf(label);
                if (cell >= 0) {
                    net[cell] += sold;
                    Optional.ofNullable(doubtful.of(row, sold)).ifPresent(doubts::add);
                    moves.ifPresent(places -> places.add(row));
                }
                // A line that is dated after the history is no sale, but its drivers are the coming ones.
                drivers.filter(sums -> timeline.timeOf(label) >= 0)
                        .ifPresent(sums -> others.drivers(row)
                                .forEach((name, value) ->
                                        sums.add(name, (int) timeline.timeOf(label), value, lineShare)));
                if (sold > 0) {
                    recent.forEach(column -> column.add(row, label.value(), row.cell(dates.column())));
                }
                names.add(row, label.value());
                severalDates |= latestValue != Long.MIN_VALUE && label.value() != latestValue;
                if (label.value() > latestValue
                        || (label.value() == latestValue
                                && row.cell(dates.column()).compareTo(latest.cell(dates.column())) >= 0)) {
                    latest = row;
                    latestValue = label.value();
                }
            }
        }
    }
}
