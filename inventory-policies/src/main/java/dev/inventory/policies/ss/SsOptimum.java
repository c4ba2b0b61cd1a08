package dev.inventory.policies.ss;

/**
 * The best (s, S) for a one-period cost of the caller's own.
 *
 * @param policy the optimal policy, in whole units
 * @param expectedCost the fixed and one-period costs per period, in the long run
 * @param bounds bounds on s and S
 */
public record SsOptimum(SsPolicy policy, double expectedCost, SsBounds bounds) {}
