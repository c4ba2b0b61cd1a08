package dev.inventory.planning.policy;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.function.LongUnaryOperator;

/**
 * What the stock left after an order's first period costs from then on, when sales are lost. With a lead time, the next order is chosen
 * before the leftover is known, so an uncertain leftover is worth less than fresh stock. What a falling season will not
 * take is held for longer still. Quantities are in steps of the grid, and so are costs.
 */
final class LeftoverCost {
    private static final int LATER_PERIODS = 8;

    private final ProbabilityTable need;
    private final ProbabilityTable next;
    private final double holdingCost;
    private final double shortageCost;
    /** For each later period, the most stock that will be of use by then. */
    private final double[] useful = new double[LATER_PERIODS];

    private final boolean seesLeftover;
    private final long nextLevel;
    private long nextOrder;

    LeftoverCost(ItemSpec item, IndependentPeriods periods, ProtectionInterval protection, StockProjection projection) {
        need = projection.need;
        int first = protection.wholePeriods();
        next = projection.grid.table(periods.alone(first), 0);
        holdingCost = item.costs().holdingCost();
        shortageCost = item.costs().goal().value();
        seesLeftover = protection.leadTime() == 0;
        nextLevel = (long) Quantiles.ofOdds(next, shortageCost, holdingCost);
        double reference = periods.mean(first);
        double sold = 0;
        for (int later = 0; later < LATER_PERIODS; later++) {
            sold += periods.mean(first + later) / projection.grid.step();
            useful[later] =
                    sold + (reference > 0 ? (double) nextLevel * periods.mean(first + later + 1) / reference : 0);
        }
        nextOrder = Math.round(next.mean());
    }

    /** Returns the cost after the period of arrival if today's order is the given one, and the next is the best. */
    double after(long order) {
        if (seesLeftover) {
            return expected(order, left -> Math.max(left, nextLevel));
        }
        double cost = withNext(order, nextOrder);
        for (int direction = 1; direction >= -1; direction -= 2) {
            while (nextOrder + direction >= 0) {
                double other = withNext(order, nextOrder + direction);
                if (other >= cost) {
                    break;
                }
                cost = other;
                nextOrder += direction;
            }
        }
        return cost;
    }

    private double withNext(long order, long following) {
        return expected(order, left -> left + following);
    }

    /** Averages over the leftover, given the stock that each leftover leads to. */
    private double expected(long order, LongUnaryOperator restocked) {
        double cost = need.survival(order - 1.0) * costOf(restocked.applyAsLong(0));
        for (long needed = need.first(); needed < order; needed++) {
            cost += need.probability(needed) * costOf(restocked.applyAsLong(order - needed));
        }
        return cost;
    }

    private double costOf(long units) {
        double stock = (double) units;
        double held = next.expectedExcess(stock);
        for (double limit : useful) {
            held += stock > limit ? stock - limit : 0;
        }
        return holdingCost * held + shortageCost * next.expectedShortage(stock);
    }
}
