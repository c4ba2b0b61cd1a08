package dev.inventory.policies.basestock;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * Keep the inventory position at one level.
 *
 * @param baseStockLevel S, in units on hand and on order less backorders
 */
public record BaseStockPolicy(@Input("units") double baseStockLevel) {
    /** Checks the value. */
    public BaseStockPolicy {
        Require.finite("baseStockLevel", baseStockLevel);
    }
}
