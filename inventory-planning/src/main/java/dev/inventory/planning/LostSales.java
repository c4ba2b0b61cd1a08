package dev.inventory.planning;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.internal.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rule for an item whose unmet demand is lost. The position alone does not tell what will be on the shelf when an
 * order arrives, so the levels hold for today's stock and deliveries.
 */
final class LostSales {
    private final Item item;
    private final double leadTime;
    private final boolean counted;
    private final ComingPeriods periods;
    private final double position;
    private final StockProjection projection;

    LostSales(Item item, Forecast forecast, double leadTime) {
        this.item = item;
        this.leadTime = leadTime;
        counted = item.history.isInWholeUnits();
        periods = new ComingPeriods(forecast, leadTime, item.leadTimeSd);
        int arrival = (int) Math.ceil(leadTime);
        double[] supply =
                item.onHand == null ? usualSupply(forecast, arrival) : Pipeline.supply(item, item.onHand, arrival);
        position = Arrays.stream(supply).sum();
        projection = new StockProjection(periods, leadTime, supply, counted);
    }

    /** Returns the units expected to be lost before today's order can arrive. */
    double lostOnTheWay() {
        return projection.lostOnTheWay;
    }

    /** Returns the best level when orders have no fixed cost. */
    ReorderRule everyPeriod() {
        double step = projection.grid.step();
        double exact = Math.max(0, position + step * order());
        double level = item.wholeLevel(exact, counted);
        double order = (level - position) / step;
        double unmet = projection.unmet(order);
        double left = step * projection.need.expectedExcess(order);
        return new ReorderRule(
                counted ? level - 1 : level,
                level,
                left - unmet,
                projection.arrivalDemand > 0 ? 1 - unmet / projection.arrivalDemand : 1,
                item.holdingCost * left + item.goal.shortageCost() * unmet,
                (counted && step == 1) || periods.sd() == 0
                        ? List.of()
                        : List.of("Stock is projected on a grid of " + Words.number(step, 2) + " units."),
                ReorderRule.Basis.PROJECTED);
    }

    /**
     * Adapts a rule that was found for backorders. Sales lost on the way need no replacing, so both levels fall by
     * them, but the reorder point stays where a position without a backlog can reach it.
     */
    ReorderRule adapt(ReorderRule rule) {
        double lost = counted ? Math.rint(projection.lostOnTheWay) : projection.lostOnTheWay;
        double shift = Math.min(item.onHand == null ? 0 : lost, rule.reorderPoint());
        List<String> caveats = new ArrayList<>(rule.caveats());
        caveats.add("Lost sales with a fixed cost are approximated from backorders.");
        return new ReorderRule(
                rule.reorderPoint() - shift,
                rule.orderUpTo() - shift,
                rule.safetyStock() - Math.min(0, shift),
                rule.fillRate(),
                rule.cost(),
                caveats,
                rule.basis());
    }

    /** Returns today's order in steps. It is negative by as much as there is too much stock. */
    private double order() {
        ProbabilityTable need = projection.need;
        double unmet = (1 - item.goal.value()) * projection.arrivalDemand / projection.grid.step();
        return switch (item.goal.kind()) {
            case SHORTAGE_COST -> (double) cheapestOrder();
            case SERVICE_LEVEL -> need.quantile(item.goal.value());
            case FILL_RATE ->
                Search.crossing(order -> unmet - need.expectedShortage(order), need.mean(), need.sd() + 1, 1e-7);
        };
    }

    /** Starts from the order that is best for its first period alone, which is never too small, and steps down. */
    private long cheapestOrder() {
        long order = (long) Quantiles.ofOdds(projection.need, item.goal.value(), item.holdingCost);
        var leftover = new LeftoverCost(item, periods, leadTime, projection);
        double cost = firstPeriodCost(order) + leftover.after(order);
        while (order > projection.need.first()) {
            double lower = firstPeriodCost(order - 1) + leftover.after(order - 1);
            if (lower >= cost) {
                break;
            }
            cost = lower;
            order--;
        }
        return order;
    }

    private double firstPeriodCost(long order) {
        return item.holdingCost * projection.need.expectedExcess((double) order)
                + item.goal.value() * projection.need.expectedShortage((double) order);
    }

    /** Stands in for unknown stock: each period's mean demand arrives, on top of a newsvendor's safety stock. */
    private double[] usualSupply(Forecast forecast, int arrival) {
        double[] supply = new double[arrival + 1];
        Demand total = forecast.total(leadTime + 1);
        double fractile = Math.max(1e-6, Math.min(1 - 1e-6, item.request().fractile()));
        double due = Math.max(0, total.quantile(fractile) - total.mean());
        double placed = 0;
        for (int ahead = 0; ahead < arrival; ahead++) {
            due += Math.min(1, leadTime - ahead) * periods.mean(ahead);
            supply[ahead] = (counted ? Math.rint(due) : due) - placed;
            placed += supply[ahead];
        }
        return supply;
    }
}
