package dev.inventory.echelon.warehouse;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.solver.Input;

/**
 * A stage that meets demand from stock that the warehouse sends.
 *
 * @param demand units per period
 * @param holdingCost the local cost per unit on hand per period
 * @param shortageCost per unit backordered per period
 * @param leadTime periods from the warehouse's shipment to receipt
 */
public record Retailer(
        @Input("units per period") Demand demand,
        @Input("local, per unit on hand per period") double holdingCost,
        @Input("per unit backordered per period") double shortageCost,
        @Input("periods from shipment to receipt") double leadTime) {
    /** Checks the values. */
    public Retailer {
        Require.nonNegative("demand.mean", demand.mean());
        Require.nonNegative("holdingCost", holdingCost);
        Require.nonNegative("shortageCost", shortageCost);
        Require.nonNegative("leadTime", leadTime);
    }
}
