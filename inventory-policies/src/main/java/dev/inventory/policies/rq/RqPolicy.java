package dev.inventory.policies.rq;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * When the inventory position is at or below r, order as many batches of Q as bring it above r.
 *
 * @param reorderPoint r, in units
 * @param orderQuantity Q, in units; zero for a continuous flow, when demand is continuous and orders are free
 */
public record RqPolicy(
        @Input("units") double reorderPoint, @Input("units") double orderQuantity) {
    /** Checks the values. */
    public RqPolicy {
        Require.finite("reorderPoint", reorderPoint);
        Require.nonNegative("orderQuantity", orderQuantity);
    }
}
