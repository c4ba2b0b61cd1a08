package dev.inventory.policies;

import org.jspecify.annotations.Nullable;

/**
 * How a policy performs in the long run. Under periodic review, stock is counted at the end of a period.
 *
 * @param orderingCost fixed costs per period
 * @param holdingCost per period
 * @param shortageCost per period; zero when a service target stands in for a shortage cost
 * @param serviceLevel the share of time, or of period ends, with no backorder
 * @param fillRate the share of units served from stock
 * @param safetyStock the lowest inventory position of an average order cycle, less {@code leadTimeDemandMean}
 * @param onHand the mean units in stock
 * @param backorders the mean units owed to customers
 * @param orderFrequency orders per period; null where orders flow continuously
 * @param leadTimeDemandMean the mean demand over the periods that an order protects
 * @param leadTimeDemandSd its standard deviation
 */
public record Measures(
        double orderingCost,
        double holdingCost,
        double shortageCost,
        double serviceLevel,
        double fillRate,
        double safetyStock,
        double onHand,
        double backorders,
        @Nullable Double orderFrequency,
        double leadTimeDemandMean,
        double leadTimeDemandSd) {
    /** Returns the ordering, holding and shortage cost per period. */
    public double totalCost() {
        return orderingCost + holdingCost + shortageCost;
    }
}
