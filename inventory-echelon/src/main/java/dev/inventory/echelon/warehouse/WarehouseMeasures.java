package dev.inventory.echelon.warehouse;

import dev.inventory.echelon.StageMeasures;
import java.util.List;

/**
 * How a warehouse and its retailers perform in the long run.
 *
 * @param holdingCost of stock on hand, per period
 * @param transitCost of stock on the way to retailers, at the warehouse's rate, per period
 * @param shortageCost per period
 * @param warehouse the warehouse's stock
 * @param retailers each retailer's stock and service, in the order of the problem
 */
public record WarehouseMeasures(
        double holdingCost,
        double transitCost,
        double shortageCost,
        StageMeasures warehouse,
        List<RetailerMeasures> retailers) {
    /** Copies the list. */
    public WarehouseMeasures {
        retailers = List.copyOf(retailers);
    }

    /** Returns the holding, transit and shortage cost per period. */
    public double totalCost() {
        return holdingCost + transitCost + shortageCost;
    }
}
