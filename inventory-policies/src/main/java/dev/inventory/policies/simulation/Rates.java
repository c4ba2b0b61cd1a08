package dev.inventory.policies.simulation;

import org.jspecify.annotations.Nullable;

/**
 * What is paid.
 *
 * @param fixedCost per order
 * @param holdingCost per unit on hand per period
 * @param shortageCost per unit owed per period, or per unit lost
 */
record Rates(double fixedCost, double holdingCost, double shortageCost) {
    static Rates of(double fixedCost, double holdingCost, @Nullable Double shortageCost) {
        return new Rates(fixedCost, holdingCost, shortageCost == null ? 0 : shortageCost);
    }
}
