package dev.inventory.policies.jointreplenishment;

import java.util.List;

/**
 * What a joint policy costs and orders.
 *
 * @param orderingCost the shared and the items' fixed costs, per period
 * @param holdingCost per period
 * @param orderQuantities for each item, the units in one of its orders
 */
public record JointReplenishmentMeasures(double orderingCost, double holdingCost, List<Double> orderQuantities) {
    /** Copies the list. */
    public JointReplenishmentMeasures {
        orderQuantities = List.copyOf(orderQuantities);
    }
}
