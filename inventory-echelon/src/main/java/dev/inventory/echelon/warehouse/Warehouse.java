package dev.inventory.echelon.warehouse;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * The stage that supplies the retailers.
 *
 * @param holdingCost per unit per period, on hand here or in transit to a retailer
 * @param leadTime periods from order to receipt
 */
public record Warehouse(
        @Input("per unit per period, transit to retailers included")
        double holdingCost,

        @Input("periods from order to receipt") double leadTime) {
    /** Checks the values. */
    public Warehouse {
        Require.nonNegative("holdingCost", holdingCost);
        Require.nonNegative("leadTime", leadTime);
    }
}
