package dev.inventory.io;

import dev.inventory.api.diagnostic.Diagnostic;
import java.util.List;

/**
 * How a run went.
 *
 * @param items the rows of the plan
 * @param orders how many of them have an order for today
 * @param warnings how many deserve a look
 * @param errors how many could not be planned
 * @param diagnostics what came up while writing, such as an item that an export has no row for
 */
public record PlanSummary(long items, long orders, long warnings, long errors, List<Diagnostic> diagnostics) {
    /** Copies the list. */
    public PlanSummary {
        diagnostics = List.copyOf(diagnostics);
    }
}
