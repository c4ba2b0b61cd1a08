package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.series.OutlierCap;
import dev.inventory.planning.forecast.smoothing.ExponentialAverage;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;

/** How a pool's items sold in each period beside what each expected to, and how strong their drivers are. */
final class PoolSignal implements Serializable {
    private static final long serialVersionUID = 1L;

    static final int FEATURES = 5;

    /** The signal of a pool of which nothing is known. */
    static final PoolSignal NONE = new PoolSignal(List.of());

    /** Tuned: the smoothing constant of what an item expects. */
    private static final double ALPHA = 0.12;

    /** Tuned: items weigh equally, but a count that sells this many a period is noisy and weighs half. */
    private static final double HALF_WEIGHT_RATE = 0.5;

    /** Bound: the coming periods whose drivers are kept. */
    private static final int AHEAD = 30;

    /** The calendar's number for the first period. */
    private final long start;

    private final float[] sold;
    private final float[] expected;

    /** The mean of the items' driver indices. */
    private final float[] driven;

    PoolSignal(List<IndexedSeries> members) {
        DemandSeries longest = members.stream()
                .map(IndexedSeries::series)
                .max(Comparator.comparingInt(DemandSeries::length))
                .orElse(null);
        start = longest == null ? 0 : longest.start;
        sold = new float[longest == null ? 0 : longest.length()];
        expected = new float[sold.length];
        driven = new float[sold.length + AHEAD];
        members.forEach(item -> add(item, members.size()));
    }

    /**
     * Writes the features of a forecast from a period of the calendar: the pool's surprises one, three and eight periods back, and
     * its coming and latest drivers beside its usual ones. A period that it has not reached leaves them at zero.
     */
    void describe(long period, int periods, double meanScale, double[] features, int from) {
        if (period - start < 1 || period - start > sold.length) {
            return;
        }
        int now = (int) (period - start);
        double usual = driven(now - 13, now);
        features[from] = surprise(now - 1, now) / meanScale;
        features[from + 1] = surprise(now - 3, now - 1) / meanScale;
        features[from + 2] = surprise(now - 8, now - 3) / meanScale;
        features[from + 3] = 2 * Math.log(driven(now, now + periods) / usual);
        features[from + 4] = 2 * Math.log(driven(now - 2, now) / usual);
    }

    private void add(IndexedSeries item, int members) {
        DemandSeries series = item.series();
        double size = series.mean() + (series.counted ? HALF_WEIGHT_RATE : 0);
        var average = new ExponentialAverage(ALPHA);
        double[] index = item.index().past();
        double[] units = OutlierCap.apply(series, index);
        for (int at = 0; at < driven.length; at++) {
            int t = (int) Math.max(-1, Math.min(Integer.MAX_VALUE, start + at - series.start));
            driven[at] += (float) ((t >= 0 ? item.drivers().at(t) : 1) / members);
            if (t >= 0 && t < series.length() && at < sold.length && series.known[t] && size > 0) {
                double spread = item.drivers().overdispersion(t);
                sold[at] += t > series.launch ? (float) (units[t] / spread / size) : 0;
                expected[at] += (float) (average.rate() * index[t] / spread / size);
                average.observe(units[t] / spread, index[t] / spread);
            }
        }
    }

    /** One item's worth on both sides draws a small pool's ratio towards 1. */
    private double surprise(int from, int to) {
        double above = 1;
        double below = 1;
        for (int t = Math.max(0, from); t < to; t++) {
            above += sold[t];
            below += expected[t];
        }
        return Math.log(above / below);
    }

    private double driven(int from, int to) {
        int first = Math.max(0, from);
        int end = Math.min(driven.length, to);
        double sum = 0;
        for (int t = first; t < end; t++) {
            sum += driven[t];
        }
        return sum / (end - first);
    }
}
