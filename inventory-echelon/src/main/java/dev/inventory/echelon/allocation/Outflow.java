package dev.inventory.echelon.allocation;

import dev.inventory.api.demand.Demand;
import java.util.List;

/**
 * The loss function E(T − y)⁺ of the units T that a source is asked for, averaged over the reviews and the positions of
 * an order cycle, as a table. It is exact for a count of up to some hundreds with no batch. Immutable.
 */
final class Outflow {
    private static final int POINTS = 256;

    /** Bound: the table's range. A lumpy count has a geometric tail, whose scale is its variance over its mean. */
    private static final double SDS = 5;

    private static final double DISPERSIONS = 8;

    final double lowest;
    final double highest;

    private final double step;
    private final double[] shortages;

    Outflow(List<Demand> reviews, double batch, boolean counted) {
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        for (Demand asked : reviews) {
            double tail = asked.mean() > 0 ? DISPERSIONS * asked.variance() / asked.mean() : 0;
            low = Math.min(low, Math.max(Math.min(0, asked.mean()), asked.mean() - SDS * asked.sd()) - batch);
            high = Math.max(high, asked.mean() + SDS * asked.sd() + tail);
        }
        lowest = counted ? Math.floor(low) : low;
        double fine = (high - lowest) / POINTS;
        step = counted ? Math.max(1, Math.ceil(fine)) : Math.max(fine, 1e-12 * Math.max(1e-9, high));
        shortages = new double[(int) Math.ceil((high - lowest) / step) + 1];
        highest = lowest + step * (shortages.length - 1);
        for (Demand asked : reviews) {
            for (int k = 0; k < shortages.length; k++) {
                shortages[k] += ShortfallCost.shortage(asked, lowest + k * step, batch) / reviews.size();
            }
        }
    }

    /** Returns the mean, less half a batch. */
    double mean() {
        return lowest + shortages[0];
    }

    double shortage(double position) {
        if (position <= lowest) {
            return shortages[0] + (lowest - position);
        }
        double steps = (position - lowest) / step;
        int last = shortages.length - 1;
        if (steps >= last) {
            return shortages[last];
        }
        int k = (int) steps;
        return shortages[k] + (steps - k) * (shortages[k + 1] - shortages[k]);
    }
}
