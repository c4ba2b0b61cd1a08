package dev.inventory.app.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan that was made and kept.
 *
 * @param round the runs for one day's orders share a round, and with it their edited quantities
 * @param made when it finished
 * @param adjustments the ids of those that it took in
 */
public record Run(long id, long round, String made, Basis basis, Totals totals, Setup setup, List<Long> adjustments) {
    /**
     * How its history was read. A time is a date, or the number of a period where they have no dates.
     *
     * @param day the time of its orders
     * @param start the first time in the period of its orders
     * @param origin the first time in the history
     * @param period the length of one; empty if that is not known
     * @param periods how many are on record
     * @param codedKey the key's headings, with an empty one for each name that stands in for a blank code
     * @param columns the headings of its table
     * @param hasCosts whether its unit costs are fit to show a supplier
     * @param orderBudget for all the orders of its round
     */
    public record Basis(
            String day,
            String start,
            String origin,
            String period,
            int periods,
            List<String> keyNames,
            List<String> codedKey,
            List<String> columns,
            boolean hasCosts,
            @Nullable Double orderBudget) {}

    /**
     * What it suggested, before any edit.
     *
     * @param orders the items with an order
     * @param fillRate the share of demand that it promises to serve from stock
     * @param stock the average stock that this takes
     */
    public record Totals(
            long items,
            long orders,
            double orderValue,
            long warnings,
            long errors,
            @Nullable Double fillRate,
            @Nullable Double stock) {}
}
