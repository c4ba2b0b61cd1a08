package dev.inventory.app.report;

import dev.inventory.api.diagnostic.SettingNames;
import dev.inventory.planning.Advice;
import dev.inventory.planning.Explanation;
import dev.inventory.planning.Item;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * All that a report knows of one item.
 *
 * @param item null if it could not be read
 * @param supplied the rows of the locations below it
 *
 */
record ReportItem(
        ItemPlan plan, Explanation explanation, @Nullable Item item, List<ItemPlan> supplied) {
    private static final int PERIODS_AFTER_ARRIVAL = 8;
    private static final int MOST_COMING_PERIODS = 60;

    static ReportItem of(ItemAnalysis analysis, SettingNames names) {
        Item item = analysis.item().orElse(null);
        double periods = Math.min(
                MOST_COMING_PERIODS,
                (item == null
                                ? 0
                                : Math.ceil(
                                        item.leadTime() + item.reviewPeriod().orElse(1) - 1))
                        + PERIODS_AFTER_ARRIVAL);
        return new ReportItem(analysis.plan(), analysis.explain((int) periods, names), item, analysis.supplied());
    }

    @Nullable
    Double unitCost() {
        return plan.details().unitCost();
    }

    /** Returns the units to order now. */
    double order() {
        Advice advice = plan.advice();
        return advice == null ? 0 : Objects.requireNonNullElse(advice.orderNow(), 0.0);
    }

    double excess() {
        return plan.details().excess();
    }

    /** Returns units at the item's cost, which is nothing if it has none. */
    double value(double units) {
        return item == null ? 0 : units * item.unitCost().orElse(0);
    }
}
