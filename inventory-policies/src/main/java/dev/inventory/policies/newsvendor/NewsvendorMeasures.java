package dev.inventory.policies.newsvendor;

import org.jspecify.annotations.Nullable;

/**
 * What an order leads to, on average.
 *
 * @param holdingCost the cost of ordering too much
 * @param shortageCost the cost of ordering too little
 * @param expectedProfit revenue and salvage, less purchases and lost goodwill; null in the cost form
 * @param expectedSales units sold at the full price
 * @param expectedLeftovers units not sold at the full price
 * @param expectedShortage units of demand not met
 * @param serviceLevel the probability that all demand is met
 * @param fillRate the share of demand that is met
 * @param safetyStock the order less the mean demand
 * @param worstCaseCost the cost under the {@link WorstCase}; null unless the method is scarf
 */
public record NewsvendorMeasures(
        double holdingCost,
        double shortageCost,
        @Nullable Double expectedProfit,
        double expectedSales,
        double expectedLeftovers,
        double expectedShortage,
        double serviceLevel,
        double fillRate,
        double safetyStock,
        @Nullable Double worstCaseCost) {
    /** Returns the overage plus the underage cost. */
    public double totalCost() {
        return holdingCost + shortageCost;
    }
}
