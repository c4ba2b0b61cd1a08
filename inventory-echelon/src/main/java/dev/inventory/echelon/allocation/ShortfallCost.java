package dev.inventory.echelon.allocation;

import dev.inventory.api.demand.Demand;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What it costs per period to leave a location some units below its level. It is convex, and is kept as steps down from
 * the level, each with a price per unit. Immutable.
 */
public final class ShortfallCost {
    /** Tuned: more steps change a level's cost by under a thousandth. */
    private static final int STEPS = 16;

    /** Bound: this far below the mean, a unit is sure to be missed. */
    private static final double SDS_BELOW = 3;

    /** Bound: the positions of a batch that are averaged over. */
    private static final int BATCH_POINTS = 3;

    /** From zero to the units that the location can give up. */
    final double[] depths;

    /** Never falling. */
    final double[] prices;

    /**
     * Samples a cost.
     *
     * @param reach the depth from which the price no longer rises
     * @param limit the depth at which the location has nothing left
     */
    ShortfallCost(DoubleUnaryOperator cost, double reach, double limit, boolean counted) {
        double bend = Math.max(0, counted ? Math.ceil(reach) : reach);
        int steps = counted && bend <= 2 * STEPS ? (int) bend : STEPS;
        depths = DoubleStream.concat(
                        IntStream.rangeClosed(0, steps).mapToDouble(k -> k == 0 ? 0 : bend * k / steps),
                        DoubleStream.of(Math.max(limit, bend + (counted ? 1 : Math.max(1e-9, bend / STEPS)))))
                .map(depth -> counted ? Math.rint(depth) : depth)
                .distinct()
                .toArray();
        prices = new double[depths.length - 1];
        double before = cost.applyAsDouble(0);
        for (int k = 0; k < prices.length; k++) {
            double after = cost.applyAsDouble(depths[k + 1]);
            prices[k] = Math.max(k == 0 ? 0 : prices[k - 1], (after - before) / (depths[k + 1] - depths[k]));
            before = after;
        }
    }

    private ShortfallCost(double[] depths, double[] prices) {
        this.depths = depths;
        this.prices = prices;
    }

    /**
     * Returns the cost of a location that meets demand: w·E(D − y)⁺ + e·y at the position y, above that at its level.
     *
     * @param demand D, until the next shipment can arrive
     * @param batch how far above the level its orders leave it, at most
     * @param penalty w, the cost of a unit short and of a unit held there, together
     * @param echelonHolding e, what a unit costs to hold there beyond its cost at the source
     */
    public static ShortfallCost selling(
            Demand demand, double level, double batch, double penalty, double echelonHolding, boolean counted) {
        return new ShortfallCost(
                depth -> penalty * shortage(demand, level - depth, batch) - echelonHolding * depth,
                level + batch - Math.max(0, demand.mean() - SDS_BELOW * demand.sd()),
                level + batch,
                counted);
    }

    /** Returns E(D − y)⁺, on average over the positions y from a level to a batch above it. */
    public static double shortage(Demand demand, double level, double batch) {
        if (batch == 0) {
            return demand.expectedShortage(level);
        }
        double sum = 0;
        for (int k = 0; k < BATCH_POINTS; k++) {
            sum += demand.expectedShortage(level + batch * (k + 0.5) / BATCH_POINTS);
        }
        return sum / BATCH_POINTS;
    }

    /** Returns the cost of a like location that has no stock to give up: its highest price, on a step of no width. */
    public ShortfallCost withoutStock() {
        return new ShortfallCost(new double[2], new double[] {prices[prices.length - 1]});
    }

    /** Returns how it fares under a source that is never short. */
    public Shortfall none() {
        return new Shortfall(this, new double[prices.length]);
    }
}
