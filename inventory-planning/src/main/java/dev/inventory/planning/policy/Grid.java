package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;

/**
 * Counts quantities in steps, so that tables stay short whatever an item's size. With a step of one unit, counted
 * demand is exact but for its far tail.
 *
 * @param step in units
 */
record Grid(double step) {
    private static final int MOST_POINTS = 400;

    /** The grid's range about the mean. A lumpy count has a geometric tail, whose scale is its variance over its mean. */
    private static final double SDS_BELOW = 5;

    private static final double SDS_ABOVE = 4.5;
    private static final double DISPERSIONS_ABOVE = 6;

    /** An estimate, in the same two scales, of the length of a count's own table. It decides speed, not the result. */
    private static final double TABLE_SDS = 20;

    private static final double TABLE_DISPERSIONS = 45;

    /** An estimate of the entries of a count's table that cost as much as one use of its formulas. */
    private static final double FORMULA_COST = 30;

    /** Returns the grid with about the given step; in whole units if the item is counted. */
    static Grid of(double step, boolean counted) {
        return new Grid(counted ? Math.max(1, Math.floor(step)) : step);
    }

    /** Returns the table, in steps, of a demand less a supply. */
    ProbabilityTable table(Demand demand, double supply) {
        double mean = demand.mean();
        double sd = demand.sd();
        double dispersion = mean > 0 ? demand.variance() / mean : 0;
        long first = (long) Math.floor((Math.max(0, mean - SDS_BELOW * sd) - supply) / step);
        double last = Math.ceil((mean + SDS_ABOVE * sd + DISPERSIONS_ABOVE * dispersion - supply) / step);
        int points = (int) Math.min(MOST_POINTS, last - first + 1);

        boolean tabulate =
                demand.isDiscrete() && TABLE_SDS * sd + TABLE_DISPERSIONS * dispersion < FORMULA_COST * points;
        return ProbabilityTable.of(
                first, Grids.probabilities(tabulate ? demand.table() : demand, first * step + supply, step, points));
    }
}
