package dev.inventory.policies.newsvendor;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * The one order.
 *
 * @param orderQuantity Q, in units
 */
public record NewsvendorPolicy(@Input("units") double orderQuantity) {
    /** Checks the value. */
    public NewsvendorPolicy {
        Require.nonNegative("orderQuantity", orderQuantity);
    }
}
