package dev.inventory.api.solver;

/**
 * How much dearer a heuristic's policy is than the best one.
 *
 * @param optimalCost the expected cost of the optimal policy
 * @param share the extra cost as a share of {@code optimalCost}; when that is zero, as a share of the policy's own cost,
 *     so 1 if the policy costs anything
 */
public record Gap(double optimalCost, double share) {
    /** Returns the gap between a policy's true cost and the optimum. */
    public static Gap between(double cost, double optimalCost) {
        return new Gap(
                optimalCost, optimalCost == 0 ? Math.signum(cost) : (cost - optimalCost) / Math.abs(optimalCost));
    }
}
