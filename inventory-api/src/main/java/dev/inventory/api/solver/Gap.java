package dev.inventory.api.solver;

/**
 * How much dearer a heuristic's policy is than the best one.
 *
 * @param optimalCost the expected cost of the optimal policy
 * @param share the extra cost as a share of {@code optimalCost}; zero when that is zero
 */
public record Gap(double optimalCost, double share) {
    /** Returns the gap between a policy's true cost and the optimum. */
    public static Gap between(double cost, double optimalCost) {
        return new Gap(optimalCost, optimalCost == 0 ? 0 : (cost - optimalCost) / Math.abs(optimalCost));
    }
}
