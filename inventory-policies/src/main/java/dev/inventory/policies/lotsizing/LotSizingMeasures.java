package dev.inventory.policies.lotsizing;

/**
 * The totals of a plan over its horizon.
 *
 * @param orderingCost the fixed costs
 * @param holdingCost the cost of the stock at period ends
 * @param purchaseCost the cost of the units bought
 * @param orders the periods with an order
 */
public record LotSizingMeasures(double orderingCost, double holdingCost, double purchaseCost, int orders) {}
