package dev.inventory.app.plan;

import dev.inventory.planning.ItemPlan;
import java.util.function.Consumer;

/** Somewhere that a plan goes, a row at a time. */
interface PlanWriter extends Consumer<ItemPlan> {
    /** Writes whatever follows the last row. */
    default void finish() {}
}
