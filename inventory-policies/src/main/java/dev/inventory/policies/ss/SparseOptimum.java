package dev.inventory.policies.ss;

import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * The exact optimum for demand with few values whose lattice is too fine to search, or that have none. It tries each
 * cycle that their totals allow. A cycle's best S is a quantile, or the lowest that meets the target, and never falls as
 * the cycle grows.
 */
final class SparseOptimum {
    /** The search takes time in proportion to the square of this. */
    private static final int MOST_TOTALS = 1200;

    private final SsModel model;
    private final ProtectionInterval interval;
    private final ServiceGoal goal;
    private final SparseRenewal renewal;

    SparseOptimum(SsModel model, SparseRenewal renewal) {
        this.model = model;
        this.renewal = renewal;
        interval = model.interval;
        goal = model.goal;
    }

    /** Returns the optimum, or empty if the cycles to try have too many totals. The width is roughly the longest span. */
    Optional<SsSolution> solve(double width) {
        if (renewal.countBelow(width / 4, MOST_TOTALS).isEmpty()) {
            return Optional.empty();
        }
        double level = goal.isTarget() ? interval.lowestMeeting(goal) : model.cheapestPosition();
        double bestCost = Double.POSITIVE_INFINITY;
        double bestLevel = level;
        int bestCount = 1;
        for (int n = 1; couldImprove(level, renewal.total(n - 1), bestCost); n++) {
            if (renewal.countBelow(renewal.total(n - 1) * (1 + 1e-11) + Double.MIN_NORMAL, MOST_TOTALS)
                    .isEmpty()) {
                return Optional.empty();
            }
            level = bestLevel(n, level);
            PositionDistribution cycle = renewal.cycle(level, n);
            double cost = model.measures(cycle).totalCost();
            if (cost < bestCost * (1 - 1e-12)) {
                bestCost = cost;
                bestLevel = level;
                bestCount = n;
            }
        }
        var policy = new SsPolicy(reorderPoint(bestLevel, bestCount, bestCost), bestLevel);
        return Optional.of(model.solution(
                policy, renewal.cycle(bestLevel, bestCount), goal.isTarget() ? null : bounds(policy, bestCost)));
    }

    private SsBounds bounds(SsPolicy best, double cost) {
        double cheapest = model.cheapestPosition();
        double width = interval.widthBelow(model::periodCost, cheapest, cost);
        return new SsBounds(
                new Range(Math.min(best.reorderPoint(), cheapest - width), Math.max(best.reorderPoint(), cheapest)),
                new Range(Math.min(best.orderUpToLevel(), cheapest), Math.max(best.orderUpToLevel(), cheapest + width)),
                new Range(cost, cost));
    }

    /** An optimal cycle visits no position at which G exceeds its average cost. */
    private boolean couldImprove(double level, double span, double bestCost) {
        if (goal.isTarget()) {
            return TargetSearch.leastHoldingCost(model).applyAsDouble(level) < bestCost;
        }
        return Double.isInfinite(bestCost)
                || span <= interval.widthBelow(model::periodCost, model.cheapestPosition(), bestCost);
    }

    private double bestLevel(int n, double atLeast) {
        Search.stopIfCancelled();
        PositionDistribution falls = renewal.cycle(0, n);
        double tail = (1 + Quantiles.TIE) / (1 + goal.odds(model.problem.holdingCost()));
        DoublePredicate highEnough = goal.isTarget()
                ? level -> goal.isMetBy(falls.average(fall -> interval.reached(goal, level + fall)))
                : level -> falls.average(fall -> interval.demand().survival(level + fall)) <= tail;
        return highEnough.test(atLeast)
                ? atLeast
                : interval.withoutTie(interval.lowest(level -> level > atLeast && highEnough.test(level), atLeast));
    }

    private double reorderPoint(double level, int n, double cost) {
        double lowest = level - renewal.total(n - 1);
        double next = level - renewal.total(n);
        double highest = lowest - (interval.isWhole() ? 1 : (lowest - next) / 100);
        return goal.isTarget() ? highest : model.indifferencePoint(next, highest, cost);
    }
}
