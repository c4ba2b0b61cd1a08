package dev.inventory.policies.ss;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.api.text.internal.Words;

/**
 * When the inventory position is at or below s, order enough to bring it to S.
 *
 * @param reorderPoint s, in units
 * @param orderUpToLevel S, in units; at least s
 */
public record SsPolicy(
        @Input("units") double reorderPoint, @Input("units") double orderUpToLevel) {
    /** Checks the values. */
    public SsPolicy {
        if (Require.finite("reorderPoint", reorderPoint) > Require.finite("orderUpToLevel", orderUpToLevel)) {
            throw Require.refusal(
                    "reorderPoint",
                    reorderPoint,
                    "Give no more than orderUpToLevel, " + Words.number(orderUpToLevel) + ".");
        }
    }
}
