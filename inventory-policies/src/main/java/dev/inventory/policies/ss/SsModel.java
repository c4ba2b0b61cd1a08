package dev.inventory.policies.ss;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Caveats;
import dev.inventory.api.internal.Quantiles;
import dev.inventory.api.internal.Words;
import dev.inventory.policies.Measures;
import dev.inventory.policies.Review;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** One (s, S) problem made ready to compute with: it prices policies and writes up answers. */
final class SsModel {
    /** The longest stretch of positions that is searched unit by unit. The time taken grows with its square. */
    static final int MOST_UNITS = 30_000;

    private static final int FEWEST_EVALUATION_STEPS = 128;
    private static final int MOST_EVALUATION_STEPS = 16_384;
    private static final int STEPS_PER_DEVIATION = 256;

    final SsProblem problem;
    final ServiceGoal goal;
    final ProtectionInterval interval;
    final Caveats caveats = new Caveats();

    SsModel(SsProblem problem) {
        this.problem = problem;
        goal = ServiceGoal.of(
                problem.shortageCost(), problem.serviceLevel(), problem.fillRate(), problem.policy() != null);
        interval = ProtectionInterval.of(problem.demand(), problem.leadTime(), Review.PERIODIC, caveats);
        double negative = problem.demand().cdf(-Double.MIN_VALUE);
        if (negative > 1e-5) {
            caveats.approximate("Between orders, the " + Words.number(100 * negative, 2)
                    + "% of periods with negative demand count as zero.");
        }
    }

    boolean neverSells() {
        return problem.demand().survival(0) == 0;
    }

    /** Returns G(y). */
    double periodCost(double position) {
        return interval.cost(position, problem.holdingCost(), goal.shortageCost());
    }

    /** Returns y*, the smallest minimizer of G. */
    double cheapestPosition() {
        return Quantiles.ofOdds(interval.demand(), goal.shortageCost(), problem.holdingCost());
    }

    /** Returns the positions that a given policy visits. */
    PositionDistribution positions(SsPolicy policy) {
        return cycle(policy.orderUpToLevel() - policy.reorderPoint(), caveats).apply(policy.orderUpToLevel());
    }

    /** Returns the positions that policies with the given span S − s visit, as a function of S. */
    DoubleFunction<PositionDistribution> cycle(double span, Caveats caveats) {
        Demand demand = problem.demand();
        if (neverSells() || span == 0 || demand.cdf(demand.isDiscrete() ? Math.ceil(span) - 1 : span) < 1e-16) {
            return level -> new PositionDistribution.Single(level, demand.survival(0));
        }
        if (demand.isDiscrete() && span <= 2 * MOST_UNITS) {
            Renewal renewal = Renewal.inUnits(demand);
            return level -> renewal.cycle(level, (int) Math.ceil(span));
        }
        double wanted = STEPS_PER_DEVIATION * span / demand.sd();
        int steps = (int) Math.max(FEWEST_EVALUATION_STEPS, Math.min(MOST_EVALUATION_STEPS, wanted));
        // n steps stand for demand of up to n − ½ steps.
        Renewal renewal = Renewal.onGrid(demand, (demand.isDiscrete() ? Math.ceil(span) - 0.5 : span) / (steps - 0.5));
        caveats.approximate("Evaluated on a grid of " + Words.number(renewal.step(), 3) + " units.");
        return level -> renewal.cycle(level, steps);
    }

    Measures measures(PositionDistribution positions) {
        return interval.measures(positions, problem.fixedCost(), problem.holdingCost(), goal.shortageCost());
    }

    SsSolution solution(SsPolicy policy, PositionDistribution positions, @Nullable SsBounds bounds) {
        Measures measures = measures(positions);
        goal.warnIfMissed(measures, caveats);
        return new SsSolution(
                caveats.exact(), policy, measures.totalCost(), measures, bounds, null, caveats.warnings());
    }
}
