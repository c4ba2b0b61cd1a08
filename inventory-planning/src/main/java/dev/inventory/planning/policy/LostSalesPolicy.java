package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The rule for an item whose unmet demand is lost. The position alone does not tell what will be on the shelf when an
 * order arrives, so the levels hold for today's stock and deliveries.
 */
final class LostSalesPolicy {
    private final ItemSpec item;
    private final ProtectionInterval protection;
    private final boolean counted;
    private final IndependentPeriods periods;
    private final double position;
    private final StockProjection projection;

    record Shift(double reorderPoint, double orderUpTo) {}

    LostSalesPolicy(ItemSpec item, Forecast forecast, ProtectionInterval protection) {
        this.item = item;
        this.protection = protection;
        counted = item.counted();
        periods = new IndependentPeriods(forecast, protection);
        int arrival = protection.arrivalPeriod();
        double[] supply = item.stock().supply(protection).orElseGet(() -> usualSupply(forecast, arrival));
        position = Arrays.stream(supply).sum();
        projection = new StockProjection(periods, protection, supply, counted);
    }

    /** Returns the stock on hand and all that is due by the time that today's order arrives. */
    double position() {
        return position;
    }

    /** Returns the units expected to be lost before today's order can arrive. */
    double lostOnTheWay() {
        return projection.lostOnTheWay;
    }

    /** Returns the variance of demand over the protection interval. */
    double protectedVariance() {
        return periods.sd() * periods.sd();
    }

    /** Returns the mean demand of the period of arrival. */
    double arrivalDemand() {
        return projection.arrivalDemand;
    }

    /** Returns the mean units that the period of arrival opens with, apart from today's order. */
    double stockAtArrival() {
        return projection.arrivalDemand - projection.grid.step() * projection.need.mean();
    }

    /** Returns the holding and shortage cost of the period of arrival, given today's order in units. */
    double arrivalCost(double order) {
        double steps = order / projection.grid.step();
        return item.costs().holdingCost() * (projection.grid.step() * projection.need.expectedExcess(steps))
                + item.costs().goal().shortageCost() * projection.unmet(steps);
    }

    /** Returns the order, in units, that is best for its period of arrival alone. */
    double myopicOrder() {
        return projection.grid.step() * (double) myopicSteps();
    }

    /** Returns the best level when orders have no fixed cost. */
    ReorderRule everyPeriod() {
        return evaluate(item.wholeLevel(Math.max(0, position + projection.grid.step() * order())));
    }

    /** Measures the period of arrival if today's order restores the given level. */
    ReorderRule evaluate(double level) {
        double step = projection.grid.step();
        double order = (level - position) / step;
        double unmet = projection.unmet(order);
        double left = step * projection.need.expectedExcess(order);
        return new ReorderRule(
                counted ? level - 1 : level,
                level,
                left - unmet,
                left,
                projection.arrivalDemand > 0 ? 1 - unmet / projection.arrivalDemand : 1,
                projection.need.cdf(order + OrderCalendar.TOLERANCE),
                arrivalCost(level - position),
                (counted && step == 1) || periods.sd() == 0
                        ? List.of()
                        : List.of(PolicyDiagnostics.PROJECTED_ON_GRID.of(step)),
                ReorderRule.Basis.PROJECTED);
    }

    /**
     * Returns how far to lower the levels of a rule that was found for backorders. Sales lost on the way need no replacing, but the
     * reorder point stays where a position without a backlog can reach it.
     */
    Shift shift(ReorderRule rule) {
        double lost = counted ? Math.rint(projection.lostOnTheWay) : projection.lostOnTheWay;
        double shift = Math.min(item.stock().onHand() == null ? 0 : lost, rule.reorderPoint());
        double slack = rule.reorderPoint() - position;
        double order = Math.min(rule.orderUpTo() - shift, item.limits().maxStock()) - position;
        // What is lost after the last delivery is the shortage that the rule allows for, so it must not delay a batch.
        // The reorder point rises only to the position, since lots and limits take the levels' distance for the batch.
        boolean due =
                slack >= projection.lostBeforeLastDelivery && order > (rule.orderUpTo() - rule.reorderPoint()) / 2;
        return new Shift(due ? Math.min(shift, counted ? Math.floor(slack) : slack) : shift, shift);
    }

    /** Lowers both levels of a rule that was found for backorders. */
    static ReorderRule lowered(ReorderRule rule, Shift shift) {
        List<Diagnostic> diagnostics = new ArrayList<>(rule.diagnostics());
        diagnostics.add(PolicyDiagnostics.FROM_BACKORDERS.of());
        return new ReorderRule(
                rule.reorderPoint() - shift.reorderPoint(),
                rule.orderUpTo() - shift.orderUpTo(),
                rule.safetyStock() - Math.min(0, shift.reorderPoint()),
                rule.averageStock(),
                rule.fillRate(),
                rule.serviceLevel(),
                rule.cost(),
                diagnostics,
                rule.basis());
    }

    /** Returns today's order in steps. It is negative by as much as there is too much stock. */
    private double order() {
        ProbabilityTable need = projection.need;
        double unmet = (1 - item.costs().goal().value()) * projection.arrivalDemand / projection.grid.step();
        return switch (item.costs().goal().kind()) {
            case SHORTAGE_COST -> (double) cheapestOrder();
            case SERVICE_LEVEL -> need.quantile(item.costs().goal().value());
            case FILL_RATE ->
                Search.crossing(order -> unmet - need.expectedShortage(order), need.mean(), need.sd() + 1, 1e-7);
        };
    }

    /** Starts from the order that is best for its first period alone, which is never too small, and steps down. */
    private long cheapestOrder() {
        long order = myopicSteps();
        var leftover = new LeftoverCost(item, periods, protection, projection);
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

    private long myopicSteps() {
        return (long) Quantiles.ofOdds(
                projection.need, item.costs().goal().value(), item.costs().holdingCost());
    }

    private double firstPeriodCost(long order) {
        return item.costs().holdingCost() * projection.need.expectedExcess((double) order)
                + item.costs().goal().value() * projection.need.expectedShortage((double) order);
    }

    /** Stands in for unknown stock: each period's mean demand arrives, on top of a newsvendor's safety stock. */
    private double[] usualSupply(Forecast forecast, int arrival) {
        double[] supply = new double[arrival + 1];
        Demand total = forecast.total(protection.periods());
        double fractile = Math.max(1e-6, Math.min(1 - 1e-6, item.costs().fractile()));
        double due = Math.max(0, total.quantile(fractile) - total.mean());
        double placed = 0;
        for (int ahead = 0; ahead < arrival; ahead++) {
            due += Math.min(1, protection.leadTime() - ahead) * periods.mean(ahead);
            supply[ahead] = (counted ? Math.rint(due) : due) - placed;
            placed += supply[ahead];
        }
        return supply;
    }
}
