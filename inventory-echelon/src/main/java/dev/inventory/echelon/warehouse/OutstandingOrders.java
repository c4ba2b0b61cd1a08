package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Search;
import java.util.Arrays;

/**
 * The distribution of the units that one retailer has on order: its own lead-time demand, and its binomial share of the
 * warehouse's backorders. Lowering the warehouse level by one adds a backorder whenever there was no stock, so each
 * level follows from the one above in a single pass.
 */
final class OutstandingOrders {
    private static final double NEGLIGIBLE = 1e-30;

    private final ProbabilityTable atWarehouse;
    private final Retailer retailer;
    private final double share;
    private final long first;
    private final double[] own;

    /** P(first + k units on order, and warehouse demand of at least its level). */
    private double[] whenEmpty;

    private double[] spare;
    private int size;
    private long warehouseLevel;

    OutstandingOrders(ProbabilityTable atWarehouse, ProbabilityTable ownDemand, Retailer retailer, double share) {
        this.atWarehouse = atWarehouse;
        this.retailer = retailer;
        this.share = share;
        first = ownDemand.first();
        own = ownDemand.probabilities();
        size = own.length;
        whenEmpty = new double[2 * size];
        spare = new double[2 * size];
        warehouseLevel = atWarehouse.last() + 1;
    }

    void lowerWarehouseTo(long level) {
        while (warehouseLevel > level) {
            Search.stopIfCancelled();
            addBackorder();
            double justEmpty = atWarehouse.probability(--warehouseLevel);
            for (int k = 0; k < own.length; k++) {
                whenEmpty[k] += justEmpty * own[k];
            }
        }
    }

    /** Returns the retailer's holding and shortage cost at its best level. */
    double leastCost() {
        double[] probabilities = probabilities();
        double tail = retailer.holdingCost() / (retailer.holdingCost() + retailer.shortageCost());
        double above = 0;
        double shortage = 0;
        int level = size - 1;
        while (level > 0 && above + probabilities[level] <= tail) {
            above += probabilities[level--];
            shortage += above;
        }
        double excess = 0;
        for (int k = 0; k < level; k++) {
            excess += (level - k) * probabilities[k];
        }
        return retailer.holdingCost() * excess + retailer.shortageCost() * shortage;
    }

    ProbabilityTable table() {
        return ProbabilityTable.of(first, Arrays.copyOf(probabilities(), size));
    }

    private double[] probabilities() {
        double stocked = atWarehouse.cdf((double) (warehouseLevel - 1));
        System.arraycopy(whenEmpty, 0, spare, 0, size);
        for (int k = 0; k < own.length; k++) {
            spare[k] += stocked * own[k];
        }
        return spare;
    }

    private void addBackorder() {
        if (size == whenEmpty.length) {
            whenEmpty = Arrays.copyOf(whenEmpty, 2 * size);
            spare = new double[2 * size];
        }
        // A shifted copy lets the loop read both arrays at one index, which the compiler can vectorize.
        spare[0] = 0;
        System.arraycopy(whenEmpty, 0, spare, 1, size);
        whenEmpty[size++] = 0;
        for (int k = 0; k < size; k++) {
            whenEmpty[k] = (1 - share) * whenEmpty[k] + share * spare[k];
        }
        while (size > own.length && whenEmpty[size - 1] < NEGLIGIBLE) {
            size--;
        }
        // The low tail would otherwise sink into subnormal numbers, which are very slow.
        for (int k = 0; k < size && whenEmpty[k] < NEGLIGIBLE * NEGLIGIBLE; k++) {
            whenEmpty[k] = 0;
        }
    }
}
