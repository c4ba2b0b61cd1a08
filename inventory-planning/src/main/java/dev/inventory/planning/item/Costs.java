package dev.inventory.planning.item;

/**
 * What an item's policy weighs.
 *
 * @param holdingCost per unit on hand per period
 * @param fixedCost per order
 * @param lostSales whether unmet demand is lost, and not backordered
 */
public record Costs(double holdingCost, double fixedCost, ServiceGoal goal, boolean lostSales) {
    /** Returns √(2Kμ/h), the economic order quantity at a steady rate μ. */
    public double economicOrder(double rate) {
        return Math.sqrt(2 * fixedCost * rate / holdingCost);
    }

    /** Returns the critical fractile p / (p + h), or the target that stands in for it. */
    public double fractile() {
        return goal.isTarget() ? goal.value() : goal.value() / (goal.value() + holdingCost);
    }
}
