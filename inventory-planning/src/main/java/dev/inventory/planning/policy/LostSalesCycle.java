package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.planning.item.Costs;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;

/**
 * The best (s, S) cycle for steady demand that is lost when unmet. With D(t) the demand of t periods and L the lead time, a
 * position y costs G(y) = h E(y − D(L + 1))⁺ + p (E(D(L + 1) − y)⁺ − E(D(L) − y)⁺) in the period that it decides. That is the
 * backorder model with each unit short paid for once, and it is exact while no order is on the way. The least average cost
 * is found by Newton's method, as the one at which the best cycle just repays its fixed cost.
 */
final class LostSalesCycle {
    /** The grid's step is the larger of these shares of an sd and of an order, which bounds the positions. */
    private static final double STEPS_PER_SD = 8;

    private static final double STEPS_PER_ORDER = 200;
    private static final double TOLERANCE = 1e-9;

    /** Newton's method takes a handful. */
    private static final int MOST_ITERATIONS = 30;

    /** In units. */
    final double step;

    /** Whether stocking the item costs less than losing every sale. */
    final boolean pays;

    private final Costs costs;
    private final ProbabilityTable leadTimeDemand;
    private final ProbabilityTable protectedDemand;
    private final CycleValues cycle;

    /** Solves for a usual period's demand, with the given variance over the protection interval. */
    LostSalesCycle(ItemSpec item, Demand usual, ProtectionInterval protection, double variance) {
        costs = item.costs();
        double order = costs.economicOrder(usual.mean());
        Grid grid = Grid.of(Math.max(Math.sqrt(variance) / STEPS_PER_SD, order / STEPS_PER_ORDER), item.counted());
        step = grid.step();
        leadTimeDemand = grid.table(total(usual, protection.leadTime(), variance / protection.periods()), 0);
        protectedDemand = grid.table(total(usual, protection.periods(), variance / protection.periods()), 0);
        ProbabilityTable demand = grid.table(usual, 0);
        long cheapest = cheapestPosition();
        double losingAll = costs.goal().value() * usual.mean() / step;
        double average = periodCost(cheapest) + costs.holdingCost() * order / step;
        CycleValues values;
        double tried;
        int iterations = 0;
        do {
            tried = Math.min(losingAll, average);
            values = new CycleValues(this::periodCost, cheapest, demand, tried);
            average = Math.min(losingAll, tried + (costs.fixedCost() / step + values.value) / values.length);
        } while (Math.abs(average - tried) > TOLERANCE * tried && ++iterations < MOST_ITERATIONS);
        cycle = values;
        pays = average < losingAll;
    }

    double reorderPoint() {
        return step * (double) cycle.reorderPoint;
    }

    /** Returns the position that gives the best cycle if all of it is on hand. */
    double level() {
        return step * (double) cycle.level;
    }

    /** Returns the units by which an order at the reorder point falls short of the level, as sales lost on the way need no replacing. */
    double lostOnTheWay() {
        return step
                * (leadTimeDemand.expectedShortage((double) cycle.reorderPoint)
                        - leadTimeDemand.expectedShortage((double) cycle.level));
    }

    /** Returns the mean units on the shelf a lead time after the reorder point. */
    double leastStock() {
        return stockAfterLeadTime(cycle.reorderPoint);
    }

    /** Returns the most units that are worth having on the shelf when an order arrives. */
    double mostStock() {
        return stockAfterLeadTime(cycle.highest);
    }

    /**
     * Returns what the rest of the cycle costs beyond the average, after a period that opens with the given mean stock. It is
     * the value of the position that leaves that much after a lead time.
     */
    double valueAfter(double stock) {
        if (stock <= leastStock()) {
            return 0;
        }
        long low = cycle.reorderPoint;
        long high = cycle.highest;
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (stockAfterLeadTime(middle) >= stock) {
                high = middle;
            } else {
                low = middle;
            }
        }
        double share =
                Math.min(1, (stock - stockAfterLeadTime(low)) / (stockAfterLeadTime(high) - stockAfterLeadTime(low)));
        return step * ((1 - share) * cycle.afterPeriod(low) + share * cycle.afterPeriod(high));
    }

    private double stockAfterLeadTime(long position) {
        return step * leadTimeDemand.expectedExcess((double) position);
    }

    /** Steps down from the best position for backorders, which is never lower. */
    private long cheapestPosition() {
        long position = (long) Quantiles.ofOdds(protectedDemand, costs.goal().value(), costs.holdingCost());
        while (position > 1 && periodCost(position - 1) <= periodCost(position)) {
            position--;
        }
        return Math.max(1, position);
    }

    private double periodCost(long position) {
        double y = (double) position;
        return costs.holdingCost() * protectedDemand.expectedExcess(y)
                + costs.goal().value() * (protectedDemand.expectedShortage(y) - leadTimeDemand.expectedShortage(y));
    }

    private static Demand total(Demand usual, double periods, double variancePerPeriod) {
        return periods == 0
                ? ProbabilityTable.certain(0)
                : usual.withMoments(periods * usual.mean(), periods * variancePerPeriod)
                        .orElseGet(() -> usual.over(periods));
    }
}
