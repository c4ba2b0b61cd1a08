package dev.inventory.policies.finitehorizon;

import java.util.List;

/**
 * How a policy performs over the horizon. Costs are discounted totals. Service is measured in the periods that orders can
 * reach, which are those after the first lead time.
 *
 * @param orderingCost the fixed costs
 * @param purchaseCost the unit costs
 * @param holdingCost the cost of stock at period ends
 * @param shortageCost the cost of backorders at period ends
 * @param terminalCost the cost of the closing position
 * @param serviceLevel the share of period ends with no backorder
 * @param fillRate the share of units served from stock
 * @param expectedOrders the mean number of orders
 * @param safetyStocks for each ordering period, the mean position after ordering less the mean demand that it protects against
 */
public record FiniteHorizonMeasures(
        double orderingCost,
        double purchaseCost,
        double holdingCost,
        double shortageCost,
        double terminalCost,
        double serviceLevel,
        double fillRate,
        double expectedOrders,
        List<Double> safetyStocks) {
    /** Copies the list. */
    public FiniteHorizonMeasures {
        safetyStocks = List.copyOf(safetyStocks);
    }

    /** Returns the sum of the five costs. */
    public double totalCost() {
        return orderingCost + purchaseCost + holdingCost + shortageCost + terminalCost;
    }
}
