package dev.inventory.policies.lostsales;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.policies.markov.StateBounds;
import dev.inventory.policies.markov.SteppedDemand;

/** How much stock a good policy can hold. Below, D(t) is the demand of t periods and L the lead time. */
final class LostSalesBounds {
    /** Slow movers would otherwise defer for ever, to gain a step or two. */
    private static final int MOST_DEFERRAL = 2_000;

    private LostSalesBounds() {}

    /**
     * Morton's (1969) bounds, which hold for the myopic policy, and for the optimal one without a fixed cost: an order is at
     * most the newsvendor's for D(1), and the position at most the newsvendor's for D(L + 1).
     */
    static StateBounds withoutFixedCost(LostSalesProblem problem, SteppedDemand demand) {
        double p = problem.shortageCost();
        double h = problem.holdingCost();
        return StateBounds.of((int) Quantiles.ofOdds(protection(problem, demand), p, h), (int)
                Quantiles.ofOdds(demand.table(), p, h));
    }

    /**
     * Deferring the top of an order by n periods costs at most one more fixed cost. It saves what Gₙ(y) = h Σ E(y − D(t))⁺ + p
     * E(D(L + n) − y)⁺ falls by, summed over t from L + 1 to L + n. So no position with Gₙ(y) above min Gₙ + K should pay, for
     * any n; nor one whose last unit costs more than p to hold. The first is proven for backorders only, so the bound is
     * tentative.
     */
    static StateBounds withFixedCost(LostSalesProblem problem, SteppedDemand demand) {
        double h = problem.holdingCost() * demand.step();
        double p = problem.shortageCost() * demand.step();
        int bound = SteppedDemand.MOST_STEPS;
        double[] periodsHeld = new double[bound];
        ProbabilityTable total = protection(problem, demand);
        for (int n = 1; n <= MOST_DEFERRAL; n++) {
            double saving = 0;
            for (int y = 0; y < bound; y++) {
                periodsHeld[y] += total.cdf(y);
                saving += Math.max(0, h * periodsHeld[y] - p * total.survival(y));
                if (saving > problem.fixedCost() || h * periodsHeld[y] > p) {
                    bound = y;
                }
            }
            if ((problem.leadTime() + n) * demand.mean() >= bound) {
                break;
            }
            total = demand.addPeriod(total, bound);
        }
        return StateBounds.tentative(bound + 1);
    }

    private static ProbabilityTable protection(LostSalesProblem problem, SteppedDemand demand) {
        ProbabilityTable total = demand.table();
        for (int period = 0; period < problem.leadTime(); period++) {
            total = demand.addPeriod(total, SteppedDemand.MOST_STEPS);
        }
        return total;
    }
}
