package dev.inventory.planning.item;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.time.ProtectionInterval;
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
        ProtectionInterval protection,
        Costs costs,
        OrderConstraints constraints,
        StockStatus stock,
        @Nullable MinMax currentRule) {
    /** Takes the item to be counted if its history is in whole units. */
    public ItemSpec(
            History history,
            ProtectionInterval protection,
            Costs costs,
            OrderConstraints constraints,
            StockStatus stock,
            @Nullable MinMax currentRule) {
        this(history, history.isInWholeUnits(), protection, costs, constraints, stock, currentRule);
    }

    /** Returns the item as it stood after some periods, with a fixed lead time of one period for each delivery due. */
    public ItemSpec asOf(int periods, double onHand, double[] due) {
        return new ItemSpec(
                history.first(periods),
                new ProtectionInterval(due.length, 0),
                costs,
                constraints,
                new StockStatus(onHand, 0, due),
                currentRule);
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
