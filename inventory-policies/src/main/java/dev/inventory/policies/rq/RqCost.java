package dev.inventory.policies.rq;

/**
 * A point of the curve c(Q).
 *
 * @param orderQuantity Q, in units
 * @param reorderPoint the best r for that Q
 * @param expectedCost their cost per period
 */
public record RqCost(double orderQuantity, double reorderPoint, double expectedCost) {}
