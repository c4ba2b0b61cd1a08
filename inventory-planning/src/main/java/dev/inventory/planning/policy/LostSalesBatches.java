package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.ProtectionInterval;
import dev.inventory.policies.Measures;
import java.util.List;

/**
 * The rule for an item with lost sales, a fixed cost and a shortage cost. Today's order minimizes its fixed cost, the cost of
 * its period of arrival from the projected stock, and the value of the steady cycle that follows. The levels are the steady
 * ones, moved as far as it takes to give that order.
 */
final class LostSalesBatches {
    private final ItemSpec item;
    private final LostSalesPolicy projected;
    private final StationaryPolicy stationary;
    private final Demand usual;
    private final LostSalesCycle cycle;

    /** The steady levels as the cycle counts them, before sales lost on the way are taken off. */
    private final double reorderPoint;

    private final double level;

    LostSalesBatches(
            ItemSpec item,
            LostSalesPolicy projected,
            StationaryPolicy stationary,
            Demand usual,
            ProtectionInterval protection) {
        this.item = item;
        this.projected = projected;
        this.stationary = stationary;
        this.usual = usual;
        double coming = usual.over(protection.periods()).mean();
        double steady = usual.mean() * protection.periods();
        double variance =
                coming > 0 ? projected.protectedVariance() * steady / coming : usual.variance() * protection.periods();
        cycle = new LostSalesCycle(item, usual, protection, variance);
        reorderPoint = item.wholeLevel(Math.max(0, cycle.reorderPoint() + coming - steady));
        level = reorderPoint + cycle.level() - cycle.reorderPoint();
    }

    /** Returns whether stocking the item costs less than losing every sale. */
    boolean pays() {
        return cycle.pays;
    }

    /** Returns today's levels, with the measures of the steady ones. */
    ReorderRule find() {
        double usualLevel = Math.max(reorderPoint + cycle.step, item.wholeLevel(level - cycle.lostOnTheWay()));
        Double position = item.stock().onHand() == null ? null : projected.position();
        if (position == null) {
            return measured(reorderPoint, usualLevel, 0, 0);
        }
        double order = order(position);
        if (order == 0) {
            double below = item.counted() ? Math.ceil(position) - 1 : Math.max(0, position - cycle.step);
            return measured(Math.min(reorderPoint, below), usualLevel, 0, 0);
        }
        double upTo = item.wholeLevel(position + order);
        return measured(Math.max(position, Math.min(reorderPoint, item.counted() ? upTo - 1 : upTo)), upTo, 0, 0);
    }

    /** Measures other levels by moving the steady ones as far as they differ from the rule's own. */
    LevelEvaluator evaluator(ReorderRule own) {
        return (point, upTo) -> measured(point, upTo, point - own.reorderPoint(), upTo - own.orderUpTo());
    }

    private double order(double position) {
        double stock = projected.stockAtArrival() + usual.mean() - projected.arrivalDemand();
        double myopic = projected.myopicOrder();
        // With nothing in stock or on order, waiting changes nothing.
        double least = position <= 0 ? Double.POSITIVE_INFINITY : cost(0, stock);
        double best = 0;
        long first = Math.max(1, (long) (Math.min(myopic, cycle.leastStock() - stock) / cycle.step));
        long last = Math.max(position <= 0 ? first : 0, (long) Math.ceil((cycle.mostStock() - stock) / cycle.step));
        for (long steps = first; steps <= last; steps++) {
            double order = cycle.step * (double) steps;
            double cost = item.costs().fixedCost() + cost(order, stock);
            if (cost < least) {
                least = cost;
                best = order;
            }
        }
        return best;
    }

    private double cost(double order, double stock) {
        return projected.arrivalCost(order) + cycle.valueAfter(stock + order);
    }

    private ReorderRule measured(double point, double upTo, double pointMove, double levelMove) {
        double steadyLevel = level + levelMove;
        Measures measures = stationary.measures(Math.min(reorderPoint + pointMove, steadyLevel), steadyLevel);
        double lost = (1 - measures.fillRate()) * usual.mean();
        return new ReorderRule(
                point,
                upTo,
                measures.safetyStock(),
                measures.onHand(),
                measures.fillRate(),
                measures.serviceLevel(),
                measures.orderingCost()
                        + measures.holdingCost()
                        + item.costs().goal().value() * lost,
                List.of(PolicyDiagnostics.FROM_BACKORDERS.of()),
                ReorderRule.Basis.STATIONARY);
    }
}
