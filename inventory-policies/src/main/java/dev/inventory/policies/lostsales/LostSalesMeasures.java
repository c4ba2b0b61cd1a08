package dev.inventory.policies.lostsales;

/**
 * How a policy performs in the long run when sales are lost.
 *
 * @param orderingCost fixed costs per period
 * @param holdingCost per period
 * @param shortageCost per period
 * @param serviceLevel the share of periods in which no sale is lost
 * @param fillRate the share of units demanded that are sold
 * @param onHand the mean units kept for the next period
 * @param lostSales units per period
 * @param orderFrequency orders per period
 */
public record LostSalesMeasures(
        double orderingCost,
        double holdingCost,
        double shortageCost,
        double serviceLevel,
        double fillRate,
        double onHand,
        double lostSales,
        double orderFrequency) {}
