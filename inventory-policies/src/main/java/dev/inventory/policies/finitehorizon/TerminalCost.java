package dev.inventory.policies.finitehorizon;

import dev.inventory.api.Require;
import dev.inventory.api.solver.Input;

/**
 * What the position x after the last ordering period costs: holdingCost × x⁺ + shortageCost × x⁻, discounted one period
 * further than the last order. To settle both at a price c, give −c and c.
 *
 * @param holdingCost per unit left; negative if leftovers are sold
 * @param shortageCost per unit still owed
 */
public record TerminalCost(
        @Input(value = "per unit left; negative if leftovers are sold", orElse = "0")
        double holdingCost,

        @Input(value = "per unit still owed", orElse = "0") double shortageCost) {
    /** Checks the values. */
    public TerminalCost {
        Require.finite("holdingCost", holdingCost);
        Require.nonNegative("shortageCost", shortageCost);
    }
}
