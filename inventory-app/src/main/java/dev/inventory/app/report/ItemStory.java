package dev.inventory.app.report;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemPlan;
import dev.inventory.planning.Planner;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * All that a report knows of one item.
 *
 * @param history null if the item could not be read
 * @param tradeOff null if it could not be planned
 */
record ItemStory(
        ItemPlan plan,
        Explanation explanation,
        @Nullable History history,
        @Nullable Double unitCost,
        @Nullable TradeOff tradeOff) {
    private static final int PERIODS_AFTER_ARRIVAL = 8;
    private static final int MOST_COMING_PERIODS = 60;

    /** A smaller expected shortage is not worth an alarm. */
    private static final double HALF_A_UNIT = 0.5;

    static ItemStory of(PlanReport.Planned planned, Planner planner, Forecaster.Model model) {
        ItemPlan plan = planned.plan();
        try {
            Item item = planned.item().get();
            OptionalDouble cost = planned.unitCost().get();
            var forecast = new AtomicReference<Forecast>();
            double periods = Math.min(MOST_COMING_PERIODS, Math.ceil(item.leadTime()) + PERIODS_AFTER_ARRIVAL);
            Explanation explanation = planner.explain(item, keeping(forecast, model), (int) periods);
            Advice advice = explanation.plan().advice();
            return new ItemStory(
                    plan,
                    explanation,
                    item.history(),
                    cost.isPresent() ? cost.getAsDouble() : null,
                    advice == null
                            ? null
                            : TradeOff.of(advice, Objects.requireNonNull(forecast.get()), explanation.leadTime()));
        } catch (InvalidInputException refusal) {
            return new ItemStory(plan, Explanation.failed(plan.key(), refusal.getMessage()), null, null, null);
        }
    }

    /** Lets the trade-off use the very forecast that the planner asks for. */
    private static Forecaster.Model keeping(AtomicReference<Forecast> kept, Forecaster.Model model) {
        return (request, fitter) -> {
            Forecast forecast = model.forecast(request, fitter);
            kept.set(forecast);
            return forecast;
        };
    }

    /** Returns the units to order now. */
    double order() {
        Advice advice = plan.advice();
        return advice == null ? 0 : Objects.requireNonNullElse(advice.orderNow(), 0.0);
    }

    /** Returns the units above the order-up-to level, if they come to a unit and to a period's demand or more. */
    double excess() {
        Advice advice = plan.advice();
        Double position = explanation.position();
        if (advice == null || position == null) {
            return 0;
        }
        double above = position - advice.orderUpTo();
        return above >= Math.max(1, advice.meanDemand()) ? above : 0;
    }

    /** Returns the coming period, from 1, in which expected demand outruns supply before an order placed now arrives. */
    @Nullable
    Integer runsOut() {
        List<Explanation.ComingPeriod> coming = explanation.periods();
        Double onHand = onHand();
        if (onHand == null) {
            return null;
        }
        double stock = onHand;
        for (int ahead = 0; ahead < Math.min(coming.size(), explanation.leadTime()); ahead++) {
            stock += coming.get(ahead).arriving() - coming.get(ahead).mean();
            if (stock <= -HALF_A_UNIT) {
                return ahead + 1;
            }
        }
        return null;
    }

    /** Returns the position less all that is to arrive, or null if the stock is not known. */
    @Nullable
    Double onHand() {
        Double position = explanation.position();
        if (position == null || explanation.periods().isEmpty()) {
            return null;
        }
        Explanation.ComingPeriod first = explanation.periods().get(0);
        double later = Objects.requireNonNull(first.position()) - Objects.requireNonNull(first.stock());
        return position + order() - first.arriving() - later;
    }

    /** Returns units at the item's cost, which is nothing if it has none. */
    double value(double units) {
        return unitCost == null ? 0 : units * unitCost;
    }
}
