package dev.inventory.policies.eoq;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * The batch size.
 *
 * @param orderQuantity Q, in units; zero for a continuous flow, when orders are free
 */
public record EoqPolicy(@Input("units") double orderQuantity) {
    /** Checks the value. */
    public EoqPolicy {
        Require.nonNegative("orderQuantity", orderQuantity);
    }
}
