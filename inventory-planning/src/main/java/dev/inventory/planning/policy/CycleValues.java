package dev.inventory.planning.policy;

import dev.inventory.api.demand.ProbabilityTable;
import java.util.function.LongToDoubleFunction;

/**
 * The positions whose period costs less than some average g, and what the rest of an order cycle from each costs beyond g a
 * period. Positions and costs are in steps of a grid.
 */
final class CycleValues {
    /** Keeps the cycle finite when rounding leaves a very slow item with no demand. */
    private static final double LEAST_CHANCE_OF_DEMAND = 1e-12;

    final long reorderPoint;

    /** The first position that costs more than g to hold, above which no order goes. */
    final long highest;

    /** The best position to order up to. */
    final long level;

    /** The cost beyond g of a cycle from the level, without the fixed cost. */
    final double value;

    /** The periods in that cycle. */
    final double length;

    /** By position less the reorder point: the value of the cycle after its first period. */
    private final double[] afterPeriod;

    /** Works up from the reorder point, given a cost that falls to the cheapest position and then rises. */
    CycleValues(LongToDoubleFunction periodCost, long cheapest, ProbabilityTable demand, double average) {
        long low = cheapest - 1;
        while (low > 0 && periodCost.applyAsDouble(low) < average) {
            low--;
        }
        long high = cheapest + 1;
        while (periodCost.applyAsDouble(high) < average) {
            high++;
        }
        afterPeriod = new double[(int) (high - low) + 1];
        double[] values = new double[afterPeriod.length];
        double[] lengths = new double[afterPeriod.length];
        double moves = Math.max(LEAST_CHANCE_OF_DEMAND, demand.survival(0));
        int best = 1;
        for (int i = 1; i < values.length; i++) {
            double own = periodCost.applyAsDouble(low + i) - average;
            double cost = own;
            double periods = 1;
            for (long units = Math.max(1, demand.first()), last = Math.min(i, demand.last()); units <= last; units++) {
                cost += demand.probability(units) * values[(int) (i - units)];
                periods += demand.probability(units) * lengths[(int) (i - units)];
            }
            values[i] = cost / moves;
            lengths[i] = periods / moves;
            afterPeriod[i] = values[i] - own;
            best = values[i] < values[best] ? i : best;
        }
        reorderPoint = low;
        highest = high;
        level = low + best;
        value = values[best];
        length = lengths[best];
    }

    /** Returns the value of a cycle after its first period, for a position from the reorder point to the highest. */
    double afterPeriod(long position) {
        return afterPeriod[(int) (position - reorderPoint)];
    }
}
