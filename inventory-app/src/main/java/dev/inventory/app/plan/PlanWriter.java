package dev.inventory.app.plan;

import dev.inventory.planning.ItemPlan;
import java.io.IOException;
import java.util.function.Consumer;

/** Somewhere that a plan goes, a row at a time. Failures to write are {@link java.io.UncheckedIOException}s. */
interface PlanWriter extends Consumer<ItemPlan> {
    /** Writes whatever follows the last row, and flushes. */
    void finish() throws IOException;
}
