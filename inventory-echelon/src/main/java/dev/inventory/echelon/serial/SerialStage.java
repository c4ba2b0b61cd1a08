package dev.inventory.echelon.serial;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * One stage of a chain.
 *
 * @param holdingCost the local cost per unit per period, on hand here or in transit to the next stage
 * @param leadTime periods from its supplier's shipment to its own receipt
 */
public record SerialStage(
        @Input("local, per unit per period") double holdingCost,
        @Input("periods from shipment to receipt") double leadTime) {
    /** Checks the values. */
    public SerialStage {
        Require.nonNegative("holdingCost", holdingCost);
        Require.nonNegative("leadTime", leadTime);
    }
}
