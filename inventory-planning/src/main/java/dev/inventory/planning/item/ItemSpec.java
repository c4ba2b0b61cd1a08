package dev.inventory.planning.item;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One item as the stages see it.
 *
 * @param counted whether it is sold in whole units
 * @param currentRule the rule in use today, if it is known
 * @param changes what the planner makes to its forecast
 */
public record ItemSpec(
        List<String> key,
        History history,
        boolean counted,
        OrderCalendar calendar,
        ProtectionInterval protection,
        Costs costs,
        OrderConstraints constraints,
        StockLimits limits,
        LifeCycle lifeCycle,
        StockStatus stock,
        @Nullable MinMax currentRule,
        List<ForecastChange> changes) {

    /** Returns the item as it stood on an order day after part of its history, with a fixed lead time of one period for each delivery due. */
    public ItemSpec asOf(History then, boolean countedThen, int review, double onHand, double[] due) {
        return new ItemSpec(
                key,
                then,
                countedThen,
                new OrderCalendar(null, calendar.period(), review, Set.of()),
                new ProtectionInterval(due.length, 0, review),
                costs,
                constraints,
                limits,
                LifeCycle.LIVE,
                new StockStatus(onHand, 0, Delivery.byPeriod(due)),
                currentRule,
                List.of());
    }

    /** Returns the item with a review period as the unit of time of its lead time, costs and deliveries. */
    public ItemSpec inReviews(ProtectionInterval usable) {
        return new ItemSpec(
                key,
                history,
                counted,
                calendar,
                usable.inReviews(),
                costs.inUnitsOf(usable.review()),
                constraints,
                limits,
                lifeCycle,
                stock.inUnitsOf(usable.review()),
                currentRule,
                changes);
    }

    public ItemSpec withGoal(ServiceGoal goal) {
        return withCosts(new Costs(costs.holdingCost(), costs.fixedCost(), goal, costs.lostSales(), costs.unitCost()));
    }

    public ItemSpec withCosts(Costs other) {
        return new ItemSpec(
                key,
                history,
                counted,
                calendar,
                protection,
                other,
                constraints,
                limits,
                lifeCycle,
                stock,
                currentRule,
                changes);
    }

    /** Returns the item with other sales, and none of the changes that were made to its own forecast. */
    public ItemSpec withHistory(History other) {
        return new ItemSpec(
                key,
                other,
                other.isInWholeUnits(),
                calendar,
                protection,
                costs,
                constraints,
                limits,
                lifeCycle,
                stock,
                currentRule,
                List.of());
    }

    /** Returns the sales of a location that also supplies others: each period they draw on its stock at once, in any quantity. */
    public ItemSpec atCounter() {
        double endless = Double.POSITIVE_INFINITY;
        return new ItemSpec(
                key,
                history,
                counted,
                new OrderCalendar(calendar.today(), calendar.period(), 0, Set.of()),
                new ProtectionInterval(0, 0, 1),
                new Costs(costs.holdingCost(), 0, costs.goal(), costs.lostSales(), costs.unitCost()),
                new OrderConstraints(0, 0, constraints.packRounding()),
                new StockLimits(0, endless, endless, endless, limits.minFillRate()),
                lifeCycle == LifeCycle.REPLACED ? lifeCycle : LifeCycle.LIVE,
                new StockStatus(0.0, 0, List.of()),
                null,
                changes);
    }

    public ItemSpec withProtection(ProtectionInterval other) {
        return new ItemSpec(
                key,
                history,
                counted,
                calendar,
                other,
                costs,
                constraints,
                limits,
                lifeCycle,
                stock,
                currentRule,
                changes);
    }

    public ItemSpec withLimits(StockLimits other) {
        return new ItemSpec(
                key,
                history,
                counted,
                calendar,
                protection,
                costs,
                constraints,
                other,
                lifeCycle,
                stock,
                currentRule,
                changes);
    }

    public ItemSpec withStock(StockStatus other) {
        return new ItemSpec(
                key,
                history,
                counted,
                calendar,
                protection,
                costs,
                constraints,
                limits,
                lifeCycle,
                other,
                currentRule,
                changes);
    }

    /** Returns the least by which two levels can differ: one if the item is counted, and otherwise zero. */
    public double unit() {
        return counted ? 1 : 0;
    }

    /** Returns the request for a forecast that is to cover some periods. */
    public ForecastRequest forecastRequest(double periods) {
        return forecastRequest(periods, 1);
    }

    /** Returns the request under a shared goal that leaves the given share of reviews short, which is 1 if that is not known. */
    public ForecastRequest forecastRequest(double periods, double sharedRisk) {
        // A fill rate is decided by the periods with a sale, so where those are rare it rests on a higher quantile.
        double fractile = costs.goal().kind() == ServiceGoal.Kind.FILL_RATE
                ? 1 - (1 - costs.fractile()) * Math.min(1, saleShare() * protection.review())
                : costs.fractile();
        if (costs.goal().shared()) {
            // Items share their shocks, so a risk that would not come true once in the history cannot be learned.
            fractile = Math.max(fractile, 1 - Math.max(sharedRisk, periods / Math.max(1, history.length())));
        }
        return ForecastRequest.of(history, periods, fractile).forItem(key, costs.holdingCost());
    }

    /** Rounds a level if the item is counted. Under a target it rounds up, so that the target still holds. */
    public double wholeLevel(double level) {
        if (!counted) {
            return level;
        }
        return (costs.goal().isTarget() ? Math.ceil(level - 1e-6) : Math.rint(level)) + 0.0;
    }

    private double saleShare() {
        double sales = 1;
        double periods = 1;
        for (int t = 0; t < history.length(); t++) {
            periods += sales > 1 && !Double.isNaN(history.demand(t)) ? 1 : 0;
            sales += history.demand(t) > 0 ? 1 : 0;
        }
        return sales / periods;
    }
}
