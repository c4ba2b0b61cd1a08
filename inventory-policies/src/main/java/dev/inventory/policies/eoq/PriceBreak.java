package dev.inventory.policies.eoq;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * A price that applies from an order size upwards.
 *
 * @param from the least order that gets the price, in units
 * @param unitCost per unit bought
 */
public record PriceBreak(
        @Input("the least order that gets the price, in units")
        double from,

        @Input("per unit bought") double unitCost) {
    /** Checks the values. */
    public PriceBreak {
        Require.nonNegative("from", from);
        Require.positive("unitCost", unitCost);
    }
}
