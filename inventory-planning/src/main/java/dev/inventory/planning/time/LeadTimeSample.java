package dev.inventory.planning.time;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Past lead times, in days, with the recent ones counting most.
 *
 * @param count the number of deliveries
 * @param size the number of equally weighted ones that they are worth
 * @param variance about their mean, with no allowance for its error
 */
public record LeadTimeSample(int count, double size, double mean, double variance) implements Serializable {

    /** Fitted on the USAID deliveries: a delivery a year old counts half. Two years did a little worse. */
    private static final double HALF_LIFE_DAYS = 365;

    /** Fitted likewise, and flat from 3 to 6: the supplier's deliveries count as this many of the item's own. */
    private static final double PRIOR_DELIVERIES = 6;

    /** Fitted likewise: lead times drift, and late deliveries are not yet on record, so past ones vary less than the next will. */
    private static final double WIDENING = 1.15;

    /** Sums up deliveries, given each one's lead time and how many days ago it came. */
    public static LeadTimeSample of(double[] days, double[] ages) {
        double newest = Arrays.stream(ages).min().orElseThrow();
        double[] weights = Arrays.stream(ages)
                .map(age -> Math.pow(0.5, (age - newest) / HALF_LIFE_DAYS))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double mean = days[0]
                + IntStream.range(0, days.length)
                                .mapToDouble(i -> weights[i] * (days[i] - days[0]))
                                .sum()
                        / total;
        double squares = IntStream.range(0, days.length)
                .mapToDouble(i -> weights[i] * Math.pow(days[i] - mean, 2))
                .sum();
        return new LeadTimeSample(
                days.length,
                total
                        * total
                        / Arrays.stream(weights).map(weight -> weight * weight).sum(),
                mean,
                squares / total);
    }

    /** Returns the next lead time's mean, if this is an item's sample within that of its supplier. */
    public double meanWithin(LeadTimeSample supplier) {
        return supplier.mean + ownShare() * (mean - supplier.mean);
    }

    /** Returns its standard deviation, which allows for the error of that mean. */
    public double sdWithin(LeadTimeSample supplier) {
        double pooled =
                (size * variance + PRIOR_DELIVERIES * supplier.predictiveVariance()) / (size - 1 + PRIOR_DELIVERIES);
        return WIDENING * Math.sqrt(pooled * (1 + ownShare() / size));
    }

    /** Returns the next lead time's standard deviation, from this sample alone. */
    public double sd() {
        return WIDENING * Math.sqrt(predictiveVariance());
    }

    private double predictiveVariance() {
        return variance * (size + 1) / Math.max(1, size - 1);
    }

    private double ownShare() {
        return size / (size + PRIOR_DELIVERIES);
    }
}
