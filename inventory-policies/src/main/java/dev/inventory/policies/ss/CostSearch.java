package dev.inventory.policies.ss;

import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import dev.inventory.policies.internal.MemoizedFunction;
import java.util.function.LongToDoubleFunction;

/**
 * Zheng and Federgruen's search for the (s, S) that minimizes c(s, S) = (K + Σ m(j) G(S − j)) / M(S − s), on the whole
 * numbers. It needs only that −G is unimodal.
 */
final class CostSearch {
    /** A later S must be better by this share, so that ties go to the smallest. */
    private static final double IMPROVEMENT = 1e-13;

    /**
     * The optimum, and the bounds that the search established.
     *
     * @param lowestReorderPoint the best s for S = y*
     * @param highestLevel the last S with G(S) no more than the optimal cost
     */
    record Optimum(long reorderPoint, long level, double cost, long lowestReorderPoint, long highestLevel) {
        /** Returns this optimum for a search whose steps were units, and which started at y*. */
        SsOptimum inUnits(long cheapest) {
            var bounds = new SsBounds(
                    new Range((double) lowestReorderPoint, cheapest - 1.0),
                    new Range((double) cheapest, (double) highestLevel),
                    null);
            return new SsOptimum(new SsPolicy((double) reorderPoint, (double) level), cost, bounds);
        }

        int steps() {
            return (int) (level - reorderPoint);
        }
    }

    private final Renewal renewal;
    private final MemoizedFunction periodCost;
    private final double fixedCost;
    private long reorderPoint;
    private long level;

    /** The numerator of c(s, S) for the best pair so far. */
    private double cycleCost;

    private CostSearch(Renewal renewal, MemoizedFunction periodCost, double fixedCost) {
        this.renewal = renewal;
        this.periodCost = periodCost;
        this.fixedCost = fixedCost;
    }

    /** Searches from y*, the smallest minimizer of G. */
    static Optimum from(long cheapest, LongToDoubleFunction periodCost, Renewal renewal, double fixedCost) {
        return new CostSearch(renewal, new MemoizedFunction(periodCost, cheapest), fixedCost).run(cheapest);
    }

    private Optimum run(long cheapest) {
        level = cheapest;
        reorderPoint = cheapest - 1;
        cycleCost = cycleCostAt(level);
        lowerReorderPoint();
        long lowestReorderPoint = reorderPoint;
        long candidate = level + 1;
        for (; periodCost.at(candidate) <= cost(); candidate++) {
            double candidateCycleCost = cycleCostAt(candidate);
            if (candidateCycleCost / renewal.cycleLength(stepsFrom(candidate))
                    < cost() - IMPROVEMENT * Math.abs(cost())) {
                level = candidate;
                cycleCost = candidateCycleCost;
                raiseReorderPoint();
            }
            Search.stopIfCancelled();
        }
        return new Optimum(reorderPoint, level, cost(), lowestReorderPoint, Math.max(level, candidate - 1));
    }

    /** c(s − 1, S) lies between c(s, S) and G(s), so lowering s pays while G(s) is the smaller. */
    private void lowerReorderPoint() {
        while (cost() > periodCost.at(reorderPoint)) {
            cycleCost += renewal.weight(stepsFrom(level)) * periodCost.at(reorderPoint);
            reorderPoint--;
        }
    }

    private void raiseReorderPoint() {
        while (reorderPoint < level - 1 && cost() < periodCost.at(reorderPoint + 1)) {
            reorderPoint++;
            cycleCost -= renewal.weight(stepsFrom(level)) * periodCost.at(reorderPoint);
        }
    }

    private double cost() {
        return cycleCost / renewal.cycleLength(stepsFrom(level));
    }

    private double cycleCostAt(long top) {
        return fixedCost + renewal.total(periodCost, top, stepsFrom(top));
    }

    private int stepsFrom(long top) {
        return (int) (top - reorderPoint);
    }
}
