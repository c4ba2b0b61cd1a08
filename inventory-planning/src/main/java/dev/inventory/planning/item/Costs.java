package dev.inventory.planning.item;

import java.io.Serializable;

/**
 * What an item's policy weighs.
 *
 * @param holdingCost per unit on hand per period
 * @param fixedCost per order
 * @param lostSales whether unmet demand is lost, and not backordered
 * @param unitCost what a unit costs to buy, or zero if that is not known
 */
public record Costs(double holdingCost, double fixedCost, ServiceGoal goal, boolean lostSales, double unitCost)
        implements Serializable {
    /** Returns √(2Kμ/h), the economic order quantity at a steady rate μ. */
    public double economicOrder(double rate) {
        return Math.sqrt(2 * fixedCost * rate / holdingCost);
    }

    /** Returns the critical fractile p / (p + h), or the target that stands in for it. */
    public double fractile() {
        return goal.isTarget() ? goal.value() : goal.value() / (goal.value() + holdingCost);
    }

    /** Returns these costs for a unit of time of the given number of periods. A lost sale costs the same in any. */
    public Costs inUnitsOf(double periods) {
        ServiceGoal scaled = goal.isTarget() || lostSales ? goal : new ServiceGoal(goal.kind(), goal.value() * periods);
        return new Costs(holdingCost * periods, fixedCost, scaled, lostSales, unitCost);
    }
}
