package dev.inventory.app.plan;

import dev.inventory.app.run.Text;
import dev.inventory.planning.Advice;
import dev.inventory.planning.ItemPlan;

/** How many items were planned, and how that went. */
public final class Tally {
    private long items;
    private long warnings;
    private long errors;
    private long orders;

    void add(ItemPlan plan) {
        items++;
        warnings += plan.status() == ItemPlan.Status.WARNING ? 1 : 0;
        errors += plan.status() == ItemPlan.Status.ERROR ? 1 : 0;
        Advice advice = plan.advice();
        orders += advice != null && advice.orderNow() != null && advice.orderNow() > 0 ? 1 : 0;
    }

    public long items() {
        return items;
    }

    public long errors() {
        return errors;
    }

    @Override
    public String toString() {
        return Text.count(items, "item") + ": " + (orders > 0 ? orders + " to order now, " : "")
                + Text.count(warnings, "warning") + ", " + Text.count(errors, "error") + ".";
    }
}
