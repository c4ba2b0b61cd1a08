package dev.inventory.policies.rq;

import org.jspecify.annotations.Nullable;

/**
 * A point of the curve c(Q).
 *
 * @param orderQuantity Q, in units
 * @param reorderPoint the best r for that Q
 * @param expectedCost their cost per period
 * @param costBound Zheng's upper bound on that cost: c(Q*) (Q / Q* + Q* / Q) / 2, where Q* is optimal among real numbers.
 *     Null under a target, without a fixed cost, and when customers take several units
 */
public record RqCost(
        double orderQuantity,
        double reorderPoint,
        double expectedCost,
        @Nullable Double costBound) {
    /** Creates a point without a bound. */
    public RqCost(double orderQuantity, double reorderPoint, double expectedCost) {
        this(orderQuantity, reorderPoint, expectedCost, null);
    }
}
