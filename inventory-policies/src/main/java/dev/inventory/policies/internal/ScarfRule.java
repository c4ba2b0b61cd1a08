package dev.inventory.policies.internal;

import dev.inventory.api.demand.Demand;

/** Scarf's (1958) level, which needs only the mean μ and the deviation σ of demand. */
public final class ScarfRule {
    private ScarfRule() {}

    /** Returns μ + σ (√(p / h) − √(h / p)) / 2, for an overage cost h and an underage cost p above zero. */
    public static double level(Demand demand, double overage, double underage) {
        double root = Math.sqrt(underage / overage);
        return demand.mean() + demand.sd() / 2 * (root - 1 / root);
    }
}
