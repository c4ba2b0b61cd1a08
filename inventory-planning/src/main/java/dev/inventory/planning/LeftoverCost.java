package dev.inventory.planning;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Quantiles;

/**
 * What the stock left after an order's first period costs from then on, when sales are lost. The next order is chosen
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

    private long nextOrder;

    LeftoverCost(Item item, ComingPeriods periods, double leadTime, StockProjection projection) {
        need = projection.need;
        next = projection.grid.table(periods.from(leadTime + 1), 0);
        holdingCost = item.holdingCost;
        shortageCost = item.goal.value();
        double level = Quantiles.ofOdds(next, shortageCost, holdingCost);
        int first = (int) Math.ceil(leadTime) + 1;
        double reference = periods.mean(first);
        double sold = 0;
        for (int later = 0; later < LATER_PERIODS; later++) {
            sold += periods.mean(first + later) / projection.grid.step();
            useful[later] = sold + (reference > 0 ? level * periods.mean(first + later + 1) / reference : 0);
        }
        nextOrder = Math.round(next.mean());
    }

    /** Returns the cost after the period of arrival if today's order is the given one, and the next is the best. */
    double after(long order) {
        double cost = expected(order, nextOrder);
        for (int direction = 1; direction >= -1; direction -= 2) {
            while (nextOrder + direction >= 0) {
                double other = expected(order, nextOrder + direction);
                if (other >= cost) {
                    break;
                }
                cost = other;
                nextOrder += direction;
            }
        }
        return cost;
    }

    private double expected(long order, long following) {
        double cost = need.survival(order - 1.0) * costOf(following);
        for (long needed = need.first(); needed < order; needed++) {
            cost += need.probability(needed) * costOf(order - needed + following);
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
