package dev.inventory.app.report;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * All that a report knows of one item.
 *
 * @param item null if it could not be read
 * @param tradeOff null if it could not be planned
 */
record ReportItem(
        ItemPlan plan,
        Explanation explanation,
        @Nullable Item item,
        @Nullable TradeOff tradeOff) {
    private static final int PERIODS_AFTER_ARRIVAL = 8;
    private static final int MOST_COMING_PERIODS = 60;

    /** A smaller expected shortage is not worth an alarm. */
    private static final double HALF_A_UNIT = 0.5;

    static ReportItem of(ItemAnalysis analysis, SettingNames names) {
        Item item = analysis.item().orElse(null);
        double periods =
                Math.min(MOST_COMING_PERIODS, (item == null ? 0 : Math.ceil(item.leadTime())) + PERIODS_AFTER_ARRIVAL);
        Advice advice = analysis.plan().advice();
        return new ReportItem(
                analysis.plan(),
                analysis.explain((int) periods, names),
                item,
                advice == null ? null : TradeOff.of(analysis, advice));
    }

    @Nullable
    Double unitCost() {
        return item == null ? null : boxed(item.unitCost());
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

    /** Returns the stock that is free to sell, or null if it is not known. */
    @Nullable
    Double onHand() {
        return item == null || item.onHand().isEmpty() ? null : item.onHand().getAsDouble() - item.reserved();
    }

    /** Returns units at the item's cost, which is nothing if it has none. */
    double value(double units) {
        return item == null ? 0 : units * item.unitCost().orElse(0);
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
