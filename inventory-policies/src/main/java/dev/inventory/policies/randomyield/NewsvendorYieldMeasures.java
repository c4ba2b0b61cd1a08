package dev.inventory.policies.randomyield;

/**
 * What is expected of one order with random yield.
 *
 * @param received usable units
 * @param leftover units
 * @param shortage units
 * @param serviceLevel the probability that no unit is short
 * @param fillRate the share of units demanded that are sold
 */
public record NewsvendorYieldMeasures(
        double received, double leftover, double shortage, double serviceLevel, double fillRate) {}
