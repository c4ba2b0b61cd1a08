package dev.inventory.planning.forecast.season;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The periods of a first year in which the whole catalogue left its trend. They are the season showing for the first time, so they
 * say nothing of an item's level or spread, and are expected back in a year.
 */
final class PassingPeaks {
    /** Tuned: the trend is fitted to this share of a year about each period. */
    private static final double TREND_SPAN = 1 / 3.0;

    /** Tuned: one stretch of this share of a year may be out of the ordinary. Peaks that also come outside it are noise. */
    private static final double SEASON_SPAN = 0.25;

    /** Tuned: a departure within this many of the ordinary ones is chance, and a larger one is shrunk as by James and Stein. */
    private static final double CHANCE_DEPARTURES = 2;

    /** Tuned: an ordinary departure is at least this, in the logarithm. */
    private static final double LEAST_DEPARTURE = 0.05;

    /** Tuned: a departure that is still going on after this many periods, or weeks of daily data, is a lasting change. */
    private static final int LASTING_WEEKS = 5;

    /** Tuned: pseudo-sales, in items' worth, that draw a group's peak towards its parent's. */
    private static final double GROUP_PADDING = 5;

    private final int periods;
    private final int window;
    private final SeasonalCycle year;

    /** The logarithm of the catalogue's sales over their trend. */
    private final double[] departures;

    /** The share of each departure that is put down to the season. */
    private final double[] shares;

    /** Takes two halves of the catalogue. A peak counts only as far as both show it, so that a few items cannot make one. */
    PassingPeaks(SalesAndBaseline one, SalesAndBaseline other, SeasonalCycle year) {
        this.year = year;
        periods = one.sold.length;
        window = Math.min(periods, (int) (TREND_SPAN * year.periods()) | 1);
        double[] first = departures(one);
        double[] second = departures(other);
        departures = each(t -> (first[t] + second[t]) / 2);
        double chance = chanceDeparture();
        int lasting = lastingFrom(chance);
        shares = each(t -> t < lasting && first[t] * second[t] > chance * chance
                ? 1 - chance * chance / (first[t] * second[t])
                : 0);
    }

    boolean any() {
        return Arrays.stream(shares).anyMatch(share -> share > 0);
    }

    /** Returns the catalogue's index, given a flat one of the right length. */
    double[] ofCatalogue(double[] flat) {
        return scaled(flat, t -> Math.exp(departures[t]));
    }

    /** Returns a group's index: its parent's, moved in each peak by how the group's sales then stood to those around it. */
    double[] ofGroup(SalesAndBaseline group, double[] parent) {
        return scaled(parent, t -> {
            double sold = 1;
            double expected = 1;
            for (int near = windowStart(t); near < windowStart(t) + window; near++) {
                sold += (1 - shares[near]) * group.sold[near];
                expected += (1 - shares[near]) * group.baseline[near] * parent[near];
            }
            return (group.sold[t] + GROUP_PADDING) / (group.baseline[t] * parent[t] * sold / expected + GROUP_PADDING);
        });
    }

    private double[] scaled(double[] parent, IntToDoubleFunction ratio) {
        double[] index = parent.clone();
        for (int t = 0; t < periods; t++) {
            if (shares[t] > 0) {
                index[t] =
                        Math.max(SeasonalProfile.LOWEST_INDEX, parent[t] * Math.pow(ratio.applyAsDouble(t), shares[t]));
                index[t + year.periods()] = index[t];
            }
        }
        return index;
    }

    /**
     * The trend is a running median, along a slope that both its window and the whole history show, so it follows growth but does
     * not tilt towards a last peak. One item's worth on both sides keeps the logarithm finite.
     */
    private double[] departures(SalesAndBaseline sales) {
        double[] logs = each(t -> Math.log((sales.sold[t] + 1) / (sales.baseline[t] + 1)));
        double overall = slope(logs, recorded(sales, 0, periods));
        return each(t -> {
            if (sales.baseline[t] == 0) {
                return 0;
            }
            int[] near = recorded(sales, windowStart(t), windowStart(t) + window);
            double slope = Math.max(Math.min(0, overall), Math.min(Math.max(0, overall), slope(logs, near)));
            return logs[t] - median(near, other -> logs[other] + slope * (t - other));
        });
    }

    private static int[] recorded(SalesAndBaseline sales, int from, int to) {
        return IntStream.range(from, to).filter(t -> sales.baseline[t] > 0).toArray();
    }

    /** Returns Theil's median of the slopes between periods that are half the span apart. */
    private static double slope(double[] values, int[] times) {
        int half = (times.length + 1) / 2;
        return times.length < 2
                ? 0
                : median(
                        IntStream.range(half, times.length).toArray(),
                        i -> (values[times[i]] - values[times[i - half]]) / (times[i] - times[i - half]));
    }

    /** Returns where a departure began that has gone on too long to be taken for a peak, or else the end of the history. */
    private int lastingFrom(double chance) {
        int week = Math.max(1, year.periods() / SeasonalCycle.WEEKS.periods());
        double direction = Math.signum(average(periods - week, periods));
        int from = periods;
        while (from >= week && direction * average(from - week, from) > chance) {
            from -= week;
        }
        // It may have begun on any but the first day of the week before.
        return periods - from >= LASTING_WEEKS * week ? from - week + 1 : periods;
    }

    private double average(int from, int to) {
        return Arrays.stream(departures, Math.max(0, from), to).average().orElse(0);
    }

    /** Returns the departure that is no more than chance, going by those outside the stretch in which they are largest. */
    private double chanceDeparture() {
        int stretch = (int) Math.min(periods / 2.0, SEASON_SPAN * year.periods());
        int start = IntStream.rangeClosed(0, periods - stretch)
                .boxed()
                .max(Comparator.comparingDouble(from -> squares(from, from + stretch)))
                .orElse(0);
        double[] outside = IntStream.range(0, periods)
                .filter(t -> t < start || t >= start + stretch)
                .mapToDouble(t -> Math.abs(departures[t]))
                .sorted()
                .toArray();
        double ordinary = Math.sqrt((squares(0, start) + squares(start + stretch, periods)) / outside.length);
        // What came twice, such as a rush at each month's end, will come again.
        double repeated = outside.length < 2 ? 0 : outside[outside.length - 2];
        return Math.max(repeated, CHANCE_DEPARTURES * Math.max(LEAST_DEPARTURE, ordinary));
    }

    private double squares(int from, int to) {
        return Arrays.stream(departures, from, to).map(value -> value * value).sum();
    }

    private int windowStart(int period) {
        return Math.max(0, Math.min(periods - window, period - window / 2));
    }

    private double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, periods).mapToDouble(value).toArray();
    }

    private static double median(int[] times, IntToDoubleFunction value) {
        double[] sorted = Arrays.stream(times).mapToDouble(value).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
