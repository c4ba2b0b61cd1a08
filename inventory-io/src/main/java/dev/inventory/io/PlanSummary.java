package dev.inventory.io;

import dev.inventory.api.diagnostic.Diagnostic;
import java.util.List;

/** How a run went. Later releases add figures, so do not implement it. */
public interface PlanSummary {
    /** Returns the number of rows in the plan. */
    long items();

    /** Returns how many of them have an order for today. */
    long orders();

    /** Returns how many deserve a look. */
    long warnings();

    /** Returns how many could not be planned. */
    long errors();

    /** Returns what came up while writing, such as an item that an export has no row for. */
    List<Diagnostic> diagnostics();
}
