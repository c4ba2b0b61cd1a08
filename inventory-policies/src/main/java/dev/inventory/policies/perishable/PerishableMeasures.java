package dev.inventory.policies.perishable;

/**
 * How a policy for goods that expire performs in the long run.
 *
 * @param purchaseCost per period
 * @param wasteCost per period
 * @param holdingCost per period
 * @param shortageCost per period
 * @param serviceLevel the share of periods in which no sale is lost
 * @param fillRate the share of units demanded that are sold
 * @param onHand the mean units kept for the next period
 * @param lostSales units per period
 * @param waste units that expire per period
 */
public record PerishableMeasures(
        double purchaseCost,
        double wasteCost,
        double holdingCost,
        double shortageCost,
        double serviceLevel,
        double fillRate,
        double onHand,
        double lostSales,
        double waste) {}
