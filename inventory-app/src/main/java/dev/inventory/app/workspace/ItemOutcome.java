package dev.inventory.app.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plan fared for one item, in units over the periods that were scored.
 *
 * @param weight what a unit counts for across items
 * @param promised the plan's fill rate
 * @param demand what was wanted from the day of the plan on
 * @param served how much of that the stock could meet; null if the stock was not known
 */
public record ItemOutcome(
        List<String> key,
        String description,
        double weight,
        int periods,
        double forecast,
        double actual,
        double promised,
        double demand,
        @Nullable Double served) {}
