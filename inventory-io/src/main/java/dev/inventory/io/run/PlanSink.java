package dev.inventory.io.run;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.ItemAnalysis;
import dev.inventory.planning.ItemPlan;
import java.util.List;
import java.util.function.Consumer;

/** Somewhere that a plan goes, an item at a time. */
public interface PlanSink {
    /**
     * Takes what it needs from an item's analysis, on any thread, so that the analysis need not be kept. The step that
     * it returns is run on the caller's thread, in input order.
     */
    Runnable prepare(ItemAnalysis analysis);

    /** Writes whatever follows the last item, and returns what the user should know of the output. */
    default List<Diagnostic> finish() {
        return List.of();
    }

    /** Returns a sink that needs only each item's row. */
    static PlanSink ofRows(Consumer<ItemPlan> rows) {
        return analysis -> {
            ItemPlan plan = analysis.plan();
            return () -> rows.accept(plan);
        };
    }
}
