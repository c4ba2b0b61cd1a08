package dev.inventory.policies.ss;

import dev.inventory.policies.internal.MemoizedFunction;

/**
 * Shows that no policy whose S is high enough meets a service target β for less than a cost c.
 *
 * <p>For any λ ≥ 0, a policy that meets the target costs at least its average of G(y) = h × stock + λ(β − service), plus
 * its ordering. So it is no cheaper than c if what a cycle gains, Σ m(j)(c − G(S − j)), is at most K. A cycle that starts above every
 * position that gains must pass through them like one that starts among them, so it gains no more than the best of those, less what
 * it loses at S.
 */
final class LagrangianBound {
    /** Tuned: the cycles that are summed for each period of their length. Those between are bounded by their neighbours. */
    private static final int SUMS_PER_PERIOD = 10;

    /** Bound: positions are looked at up to this many spans from the policy's own. */
    private static final int REACH = 3;

    private final SsModel model;
    private final Renewal renewal;
    private final MemoizedFunction reached;
    private final MemoizedFunction onHand;

    /** Takes the service and the stock at each step. */
    LagrangianBound(SsModel model, Renewal renewal, MemoizedFunction reached, MemoizedFunction onHand) {
        this.model = model;
        this.renewal = renewal;
        this.reached = reached;
        this.onHand = onHand;
    }

    /** Returns the stock at S from which no policy is cheaper than the given one. It is infinite if that cannot be shown. */
    double stock(long top, int steps, double cost) {
        double holdingCost = model.problem.holdingCost();
        double target = model.goal.value();
        // The λ at which the policy's own reorder point is the best one gives the tightest bound.
        long reorderPoint = top - steps;
        double price = (cost - holdingCost * onHand.at(reorderPoint)) / (target - reached.at(reorderPoint));
        if (!(price * target > cost && Double.isFinite(price))) {
            return Double.POSITIVE_INFINITY;
        }
        double gainless = (cost + price * (1 - target)) / holdingCost;
        long low = reorderPoint;
        long high = top;
        while (price * (target - reached.at(low)) < cost || onHand.at(high) < gainless) {
            low -= price * (target - reached.at(low)) < cost ? 1 : 0;
            high += onHand.at(high) < gainless ? 1 : 0;
            if (high - low > (long) REACH * steps) {
                return Double.POSITIVE_INFINITY;
            }
        }
        var gain = new MemoizedFunction(
                k -> Math.max(0, cost - holdingCost * onHand.at(k) - price * (target - reached.at(k))), low);
        return gainless + Math.max(0, mostGained(gain, low, high) - model.fixedCost) / renewal.weight(0) / holdingCost;
    }

    /** Bounds the gain of a cycle from any position between two. A step down gains at most its holding cost in each period. */
    private double mostGained(MemoizedFunction gain, long low, long high) {
        int width = (int) (high - low);
        int stride = (int) Math.max(1, width / (SUMS_PER_PERIOD * renewal.cycleLength(width)));
        double most = 0;
        for (int steps = width; steps > 0; steps -= stride) {
            double between = model.problem.holdingCost() * renewal.step() * (stride - 1) * renewal.cycleLength(steps);
            most = Math.max(most, renewal.total(gain, low + steps, steps) + between);
        }
        return most;
    }
}
