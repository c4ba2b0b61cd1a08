package dev.inventory.planning.item;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.time.OrderCalendar;
import dev.inventory.planning.time.ProtectionInterval;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One item as the stages see it.
 *
 * @param counted whether it is sold in whole units
 * @param currentRule the rule in use today, if it is known
 */
public record ItemSpec(
        History history,
        boolean counted,
        OrderCalendar calendar,
        ProtectionInterval protection,
        Costs costs,
        OrderConstraints constraints,
        StockLimits limits,
        LifeCycle lifeCycle,
        StockStatus stock,
        @Nullable MinMax currentRule) {

    /** Returns the item as it stood on an order day after some periods, with a fixed lead time of one period for each delivery due. */
    public ItemSpec asOf(int periods, int review, double onHand, double[] due) {
        History then = history.first(periods);
        return new ItemSpec(
                then,
                then.isInWholeUnits(),
                new OrderCalendar(null, calendar.period(), review, Set.of()),
                new ProtectionInterval(due.length, 0, review),
                costs,
                constraints,
                limits,
                LifeCycle.LIVE,
                new StockStatus(onHand, 0, Delivery.byPeriod(due)),
                currentRule);
    }

    /** Returns the item with a review period as the unit of time of its lead time, costs and deliveries. */
    public ItemSpec inReviews(ProtectionInterval usable) {
        return new ItemSpec(
                history,
                counted,
                calendar,
                usable.inReviews(),
                costs.inUnitsOf(usable.review()),
                constraints,
                limits,
                lifeCycle,
                stock.inUnitsOf(usable.review()),
                currentRule);
    }

    public ItemSpec withStock(StockStatus other) {
        return new ItemSpec(
                history, counted, calendar, protection, costs, constraints, limits, lifeCycle, other, currentRule);
    }

    /** Returns the least by which two levels can differ: one if the item is counted, and otherwise zero. */
    public double unit() {
        return counted ? 1 : 0;
    }

    public ForecastRequest forecastRequest() {
        return ForecastRequest.of(history, protection.periods(), costs.fractile());
    }

    /** Rounds a level if the item is counted. Under a target it rounds up, so that the target still holds. */
    public double wholeLevel(double level) {
        if (!counted) {
            return level;
        }
        return (costs.goal().isTarget() ? Math.ceil(level - 1e-6) : Math.rint(level)) + 0.0;
    }
}
