package dev.inventory.policies.ss;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.Measures;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the policies of one (s, S) problem. A review period of R periods is reduced to one step of the standard model:
 * demand is its total over R, G is the mean over its period ends, and the fixed cost is K / R.
 */
final class SsModel {
    /** The longest stretch of positions that is searched step by step. The time taken grows with its square. */
    static final int MOST_STEPS = 30_000;

    static final double USUAL_TOLERANCE = 5e-6;

    private static final int FEWEST_EVALUATION_STEPS = 128;
    private static final int MOST_EVALUATION_STEPS = 16_384;
    private static final int STEPS_PER_DEVIATION = 256;

    final SsProblem problem;
    /** The demand from one review to the next. */
    final Demand demand;

    /** K / R. */
    final double fixedCost;

    /** The share by which a cost on a grid may be out. */
    final double tolerance;

    final ServiceGoal goal;
    final ProtectionInterval interval;
    final Caveats caveats = new Caveats();

    private @Nullable SparseRenewal sparse;

    SsModel(SsProblem problem) {
        this(problem, USUAL_TOLERANCE);
    }

    SsModel(SsProblem problem, double tolerance) {
        this.tolerance = tolerance;
        this.problem = problem;
        goal = ServiceGoal.of(
                problem.shortageCost(), problem.serviceLevel(), problem.fillRate(), problem.policy() != null);
        int reviewPeriod = problem.reviewPeriod();
        interval = ProtectionInterval.periodic(problem.demand(), problem.leadTime(), reviewPeriod, caveats);
        demand = reviewPeriod == 1 ? problem.demand() : problem.demand().over(reviewPeriod);
        fixedCost = problem.fixedCost() / reviewPeriod;
        caveats.from(demand);
        double negative = demand.cdf(-Double.MIN_VALUE);
        if (negative > 1e-5) {
            caveats.approximate("Between orders, the " + Words.number(100 * negative, 2)
                    + "% of periods with negative demand count as zero.");
        }
    }

    /** Returns how many steps a grid needs, beside those for the usual tolerance. */
    double fineness() {
        return Math.sqrt(USUAL_TOLERANCE / tolerance);
    }

    boolean neverSells() {
        return demand.survival(0) == 0;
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
        if (neverSells() || span == 0 || demand.cdf(demand.isDiscrete() ? Math.ceil(span) - 1 : span) < 1e-16) {
            return level -> new PositionDistribution.Single(level, demand.survival(0));
        }
        Optional<Lattice> lattice = demand.isDiscrete() && span <= 2 * MOST_STEPS
                ? Optional.of(Lattice.UNITS)
                : Lattice.of(demand).filter(own -> own.toSteps(span) <= 2 * MOST_STEPS);
        if (lattice.isPresent()) {
            Renewal renewal = Renewal.onLattice(demand, lattice.get());
            return level -> renewal.cycle(
                    level, Math.max(1, (int) Math.ceil(lattice.get().toSteps(span))));
        }
        return sparseRenewal()
                .flatMap(renewal -> renewal.countBelow(span, Integer.MAX_VALUE)
                        .<DoubleFunction<PositionDistribution>>map(n -> level -> renewal.cycle(level, n)))
                .orElseGet(() -> cycleOnGrid(span, caveats));
    }

    /** Returns whether demand has point masses that stand apart. A mass at zero does not count, since it is on every grid. */
    boolean isLumpy() {
        if (demand instanceof PointMasses.Source) {
            return true;
        }
        double high = demand.upperQuantile(0.01);
        if (!demand.isDiscrete()) {
            return high > 0 && demand.survival(Math.nextDown(high)) - demand.survival(high) > 1e-6;
        }
        double own = demand.survival(high - 1) - demand.survival(high);
        double below = demand.survival(high - 2) - demand.survival(high - 1);
        return high > 1 && own > 1e-6 && own > 2 * below;
    }

    /** Returns the renewal weights of demand whose values stand apart and can be listed. */
    Optional<SparseRenewal> sparseRenewal() {
        if (sparse == null && demand instanceof PointMasses.Source source) {
            sparse = new SparseRenewal(source.pointMasses());
        } else if (sparse == null
                && demand.isDiscrete()
                && isLumpy()
                && Grids.tableLength(demand) <= Grids.MOST_VALUES) {
            sparse = PointMasses.of(demand.table()).map(SparseRenewal::new).orElse(null);
        }
        return Optional.ofNullable(sparse);
    }

    /** Returns the s, kept within a range, at which waiting for one more review costs just the average: G(s) = c. */
    double indifferencePoint(double lowest, double highest, double cost) {
        if (highest <= lowest) {
            return lowest;
        }
        double worthWaiting = interval.lowest(y -> y > highest || periodCost(y) < cost, highest);
        return Math.max(lowest, Math.min(highest, interval.isWhole() ? worthWaiting - 1 : worthWaiting));
    }

    private DoubleFunction<PositionDistribution> cycleOnGrid(double span, Caveats caveats) {
        double wanted = fineness() * STEPS_PER_DEVIATION * span / demand.sd();
        int steps = (int)
                Math.max(Math.sqrt(fineness()) * FEWEST_EVALUATION_STEPS, Math.min(MOST_EVALUATION_STEPS, wanted));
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
