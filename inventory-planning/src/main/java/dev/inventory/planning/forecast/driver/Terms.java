package dev.inventory.planning.forecast.driver;

import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.Period;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Chooses a catalogue's terms, and works out their values for an item. */
final class Terms {
    /** Bound: the drivers, counting each text of one, that are learned. The most frequent are kept. */
    private static final int MOST_DRIVERS = 40;

    /** Tuned: the usual price is an average over about this many years. */
    private static final double PRICE_MEMORY = 0.5;

    /** Bound: a price counts as no further from the usual than a factor of e, and any other driver as at most this many times its scale. */
    private static final double LARGEST = 3;

    /** Tuned: customers stock up before an event that is on in less than this share of days, such as a holiday. */
    private static final double RARE = 0.06;

    private Terms() {}

    static List<Term> of(List<DemandSeries> sample, Optional<Period> dated) {
        Map<String, DoubleSummaryStatistics> sizes = new TreeMap<>();
        for (DemandSeries series : sample) {
            for (String name : series.history.drivers().names()) {
                DoubleSummaryStatistics size = sizes.computeIfAbsent(name, unused -> new DoubleSummaryStatistics());
                double[] values = series.driver(name, series.launch, series.length());
                // A driver that never changed cannot be told from the level.
                for (double value :
                        Arrays.stream(values).allMatch(each -> each == values[0]) ? new double[0] : values) {
                    if (value != 0) {
                        size.accept(Math.abs(value));
                    }
                }
            }
        }
        boolean daily = dated.equals(Optional.of(Period.DAY));
        List<Term> terms = new ArrayList<>();
        long periods = sample.stream()
                .mapToLong(series -> series.length() - series.launch)
                .sum();
        sizes.entrySet().stream()
                .filter(driver -> driver.getValue().getCount() > 0)
                .sorted(Comparator.comparingLong(driver -> -driver.getValue().getCount()))
                .limit(MOST_DRIVERS)
                .forEach(driver -> {
                    String name = driver.getKey();
                    double scale = driver.getValue().getAverage();
                    boolean rare = (double) driver.getValue().getCount() < RARE * (double) periods;
                    shapes(name, daily, rare).forEach(shape -> terms.add(new Term(name, shape, scale, null)));
                    if (daily
                            && rare
                            && !name.contains("=")
                            && sizes.keySet().stream().noneMatch(other -> other.startsWith(name + "="))) {
                        for (Occasion occasion : Occasion.recurring(daysOn(name, sample))) {
                            if (!name.equals(Drivers.CLOSED)) {
                                terms.add(new Term(name, Term.Shape.LEVEL, scale, occasion));
                            }
                            terms.add(new Term(name, Term.Shape.EVE, scale, occasion));
                        }
                    }
                });
        if (dated.filter(period -> period != Period.MONTH).isPresent()) {
            MonthHarmonics.SHAPES.forEach(shape -> terms.add(new Term(Term.MONTH, shape, 1, null)));
        }
        return terms;
    }

    /** Returns each term's value in an item's first periods, past and coming. A term that is always zero has an empty array. */
    static double[][] values(List<Term> terms, DriverLearner.Member item, int periods, int horizon) {
        DemandSeries series = item.series();
        Map<String, double[]> drivers = new HashMap<>();
        double[][] values = new double[terms.size()][];
        for (int k = 0; k < values.length; k++) {
            Term term = terms.get(k);
            if (term.driver().equals(Term.MONTH)) {
                values[k] = series.history.start().isEmpty()
                        ? new double[0]
                        : MonthHarmonics.of(
                                term.shape(), series.history.period().orElseThrow(), series.start, periods);
                continue;
            }
            double[] driver =
                    drivers.computeIfAbsent(term.driver(), unused -> scaled(term, series, periods + 2, horizon));
            double[] own = new double[driver.length == 0 ? 0 : periods];
            Occasion occasion = term.occasion();
            if (occasion == null) {
                for (int t = 0; t < own.length; t++) {
                    own[t] = term.at(driver, t, item.weekday());
                }
            } else if (series.history.start().isPresent()) {
                for (int year = LocalDate.ofEpochDay(series.start).getYear();
                        year <= LocalDate.ofEpochDay(series.start + periods).getYear();
                        year++) {
                    long t = occasion.in(year).toEpochDay() - series.start - (term.shape() == Term.Shape.EVE ? 1 : 0);
                    if (t >= 0 && t < own.length) {
                        own[(int) t] = term.at(driver, (int) t, item.weekday());
                    }
                }
            }
            values[k] = own;
        }
        return values;
    }

    private static List<Term.Shape> shapes(String driver, boolean daily, boolean rare) {
        List<Term.Shape> shapes = new ArrayList<>();
        if (!driver.equals(Drivers.CLOSED)) {
            shapes.add(Term.Shape.LEVEL);
        }
        if (driver.contains("=")) {
            shapes.addAll(rare ? List.of(Term.Shape.EVE) : List.of());
            return shapes;
        }
        shapes.add(Term.Shape.AFTER);
        if (!driver.equals(Drivers.CLOSED)) {
            shapes.add(Term.Shape.ONSET);
        }
        if (daily) {
            shapes.add(Term.Shape.WEEK_AFTER);
        }
        if (driver.equals(Drivers.PRICE)) {
            shapes.add(Term.Shape.DEPTH);
        } else if (daily && rare) {
            shapes.addAll(List.of(Term.Shape.EVE, Term.Shape.EVE_OF_EVE, Term.Shape.EVE_WEEKDAY));
            if (!driver.equals(Drivers.CLOSED)) {
                shapes.add(Term.Shape.WEEKDAY);
            }
        }
        return shapes;
    }

    private static NavigableSet<LocalDate> daysOn(String driver, List<DemandSeries> sample) {
        NavigableSet<LocalDate> days = new TreeSet<>();
        for (DemandSeries series : sample) {
            double[] values = series.driver(driver, 0, series.history.start().isEmpty() ? 0 : series.length());
            IntStream.range(0, values.length)
                    .filter(t -> values[t] != 0)
                    .forEach(t -> days.add(LocalDate.ofEpochDay(series.start + t)));
        }
        return days;
    }

    private static double[] scaled(Term term, DemandSeries series, int periods, int horizon) {
        String name = term.driver();
        if (series.driverLength(name) == 0) {
            return new double[0];
        }
        double[] values = series.driver(name, 0, periods);
        if (name.equals(Drivers.PRICE)) {
            return values[0] > 0
                    ? faded(
                            relative(values, series),
                            series.length(),
                            Math.max(series.driverLength(name), series.length() + horizon))
                    : new double[0];
        }
        for (int t = 0; t < periods; t++) {
            values[t] = values[t] == 0 ? 0 : Math.max(-LARGEST, Math.min(LARGEST, values[t] / term.scale()));
        }
        return series.driverLength(name) >= series.length() + horizon
                ? faded(values, series.length(), series.driverLength(name))
                : values;
    }

    /** A price that lasts becomes the usual one, whose effect the item's own rate then carries. */
    private static double[] relative(double[] prices, DemandSeries series) {
        double memory = PRICE_MEMORY
                * series.history.periodLength().map(PeriodLength::perYear).orElse(52.0);
        double usual = 0;
        for (int t = 0; t < prices.length; t++) {
            double price = Math.log(prices[t]);
            usual += t < series.length() ? Math.max(1 / Math.max(4, memory), 1.0 / (t + 1)) * (price - usual) : 0;
            prices[t] = Math.max(-1, Math.min(1, price - usual));
        }
        return prices;
    }

    /** A driver whose values run out once today's order is covered is not known to end there. It returns to its usual value as quickly as it has done before. */
    private static double[] faded(double[] values, int past, int from) {
        double products = 0;
        double squares = 0;
        for (int t = 1; t < past; t++) {
            products += values[t] * values[t - 1];
            squares += values[t - 1] * values[t - 1];
        }
        double persistence = squares > 0 ? Math.max(0, Math.min(1, products / squares)) : 1;
        for (int t = from; t < values.length; t++) {
            values[t] = persistence * values[t - 1];
        }
        return values;
    }
}
