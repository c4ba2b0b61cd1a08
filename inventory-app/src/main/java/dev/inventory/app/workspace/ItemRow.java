package dev.inventory.app.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item of a run as the buyer reviews it.
 *
 * @param position its place in the plan, from zero
 * @param version rises with each edit, adjustment and order of it in a round
 * @param suggested the plan's order; null if the stock is not known
 * @param edited the buyer's quantity, if there is one
 * @param ordered what has been approved in this round
 * @param quantity what approving would order: the buyer's quantity, or else the suggested one unless it has been ordered
 * @param note the buyer's, on the quantity
 */
public record ItemRow(
        long position,
        long version,
        List<String> key,
        String description,
        String supplier,
        String status,
        String action,
        String warning,
        @Nullable Double suggested,
        @Nullable Double edited,
        double ordered,
        @Nullable Double quantity,
        String note,
        @Nullable Double unitCost,
        @Nullable Double value,
        @Nullable Double available,
        @Nullable Double onOrder,
        @Nullable Double meanDemand,
        @Nullable Double reorderPoint,
        @Nullable Double orderUpTo,
        @Nullable Double leadTime,
        @Nullable Double fillRate,
        @Nullable Double packSize,
        @Nullable Double minOrder,
        @Nullable String arrives,
        @Nullable String runsOut,
        double excess,
        boolean adjusted,
        Outlook outlook) {}
