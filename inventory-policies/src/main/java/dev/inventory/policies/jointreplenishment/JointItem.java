package dev.inventory.policies.jointreplenishment;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;
import dev.inventory.policies.internal.ServiceGoal;

/**
 * One of the items that are ordered together.
 *
 * @param demandRate units per period
 * @param holdingCost per unit on hand per period
 * @param fixedCost for each order that includes the item
 */
public record JointItem(
        @Input("units per period") double demandRate,
        @Input("per unit on hand per period") double holdingCost,

        @Input(value = "for each order that includes the item", orElse = "0")
        double fixedCost) {
    /** Checks the values. */
    public JointItem {
        Require.positive("demandRate", demandRate);
        ServiceGoal.requireHoldingCost(holdingCost, false);
        Require.nonNegative("fixedCost", fixedCost);
    }

    /** Returns h λ / 2: the holding cost per period, for each period between the item's orders. */
    double holdingSlope() {
        return holdingCost * demandRate / 2;
    }

    /** Returns the best time between orders if there were no shared cost. */
    double ownCycle() {
        return Math.sqrt(fixedCost / holdingSlope());
    }
}
