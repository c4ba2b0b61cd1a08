package dev.inventory.policies.simulation;

import org.jspecify.annotations.Nullable;

/**
 * The cost parameters of a stationary model.
 *
 * @param fixedCost per order
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit owed per period, or per unit lost
 */
record CostRates(double fixedCost, double holdingCost, double shortageCost) {
    static CostRates of(double fixedCost, double holdingCost, @Nullable Double shortageCost) {
        return new CostRates(fixedCost, holdingCost, shortageCost == null ? 0 : shortageCost);
    }
}
