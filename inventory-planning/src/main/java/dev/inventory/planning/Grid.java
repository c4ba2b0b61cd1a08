package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Grids;

/**
 * Counts quantities in steps, so that tables stay short whatever an item's size. With a step of one unit, counted
 * demand is exact but for its far tail.
 *
 * @param step in units
 */
record Grid(double step) {
    private static final int MOST_POINTS = 400;

    /** Returns the grid with about the given step; in whole units if the item is counted. */
    static Grid of(double step, boolean counted) {
        return new Grid(counted ? Math.max(1, Math.floor(step)) : step);
    }

    /** Returns the table, in steps, of a demand less a supply. */
    ProbabilityTable table(Demand demand, double supply) {
        double mean = demand.mean();
        double sd = demand.sd();
        double skew = mean > 0 ? demand.variance() / mean : 0;
        long first = (long) Math.floor((Math.max(0, mean - 5 * sd) - supply) / step);
        double last = Math.ceil((mean + 4.5 * sd + 6 * skew - supply) / step);
        int points = (int) Math.min(MOST_POINTS, last - first + 1);
        // A count's formulas cost about as much as thirty entries of its table.
        boolean tabulate = demand.isDiscrete() && 20 * sd + 45 * skew < 30 * points;
        return ProbabilityTable.of(
                first, Grids.probabilities(tabulate ? demand.table() : demand, first * step + supply, step, points));
    }
}
