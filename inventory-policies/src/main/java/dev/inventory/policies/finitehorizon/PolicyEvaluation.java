package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.text.internal.Words;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A policy's true measures: exact for point masses, and otherwise by Richardson extrapolation from ever finer grids. */
final class PolicyEvaluation {
    private static final int FIRST_STEPS_PER_SPREAD = 3;
    private static final int FIRST_POINTS = 1024;
    private static final int MOST_HALVINGS = 5;
    private static final double SETTLED = 5e-6;

    /** The error of reading costs from sums of demand on a grid, which finer passes do not reveal. */
    private static final double ERROR_OF_SUMS = 5e-5;

    private PolicyEvaluation() {}

    static FiniteHorizonMeasures of(Horizon horizon, FiniteHorizonPolicy policy, Caveats caveats) {
        double step = firstStep(horizon, policy);
        var first = new ForwardPass(horizon, policy, step);
        FiniteHorizonMeasures coarse = first.run();
        if (first.isExact()) {
            return extrapolated(coarse, coarse);
        }
        FiniteHorizonMeasures best = coarse;
        double change = 1;
        for (int halvings = 0; halvings < MOST_HALVINGS && change > SETTLED; halvings++) {
            step /= 2;
            FiniteHorizonMeasures fine = new ForwardPass(horizon, policy, step).run();
            FiniteHorizonMeasures better = extrapolated(coarse, fine);
            change = better.totalCost() == 0 ? 0 : Math.abs(best.totalCost() / better.totalCost() - 1);
            best = better;
            coarse = fine;
        }
        caveats.approximate("Evaluated on a grid; the cost is right to about "
                + Words.number(100 * Math.max(change, horizon.hasExactTotals() ? 1e-5 : ERROR_OF_SUMS), 1) + "%.");
        return best;
    }

    /** Returns a policy that acts alike from the opening position, with as few bands as that allows. */
    static FiniteHorizonPolicy simplified(Horizon horizon, FiniteHorizonPolicy policy) {
        if (policy.bands() == null) {
            return policy;
        }
        var pass = new ForwardPass(horizon, policy, firstStep(horizon, policy));
        pass.run();
        return Decision.policy(
                IntStream.range(0, horizon.periods)
                        .mapToObj(t -> Decision.simplified(Decision.of(policy, t), pass.occurring(t)))
                        .toList(),
                horizon.unreachable());
    }

    /** Returns a step that resolves demand, unless the positions spread too far for that. */
    private static double firstStep(Horizon horizon, FiniteHorizonPolicy policy) {
        if (horizon.tabulated) {
            return horizon.lattice.step();
        }
        double low = horizon.problem.initialInventory();
        double high = low;
        double widest = 0;
        double farthest = horizon.scale();
        for (int t = 0; t < horizon.periods; t++) {
            double threshold = policy.reorderPoints().get(t);
            double level = policy.orderUpToLevels().get(t);
            double raised = Math.min(level, low + horizon.problem.maxOrderAt(t));
            if (low <= threshold) {
                low = high <= threshold ? raised : Math.min(raised, threshold);
                high = Math.max(high, level);
            }
            for (OrderBand band : policy.bandsIn(t)) {
                high = Math.max(high, band.orderUpToLevel());
            }
            // Backlogs that the limit on orders allows are far less likely than this range suggests.
            widest = Math.max(widest, high - Math.max(low, threshold - horizon.scale()));
            farthest = Math.max(farthest, Math.abs(high));
            low -= horizon.most(horizon.demand(t));
            high -= horizon.least(horizon.demand(t));
        }
        return Math.max(
                horizon.narrowestSpread() / FIRST_STEPS_PER_SPREAD, Math.max(widest / FIRST_POINTS, 1e-7 * farthest));
    }

    /** Halving the step leaves a quarter of the error, so the limit lies a third of the change further on. */
    private static FiniteHorizonMeasures extrapolated(FiniteHorizonMeasures coarse, FiniteHorizonMeasures fine) {
        ToDoubleFunction<ToDoubleFunction<FiniteHorizonMeasures>> limit =
                measure -> limit(measure.applyAsDouble(coarse), measure.applyAsDouble(fine));
        return new FiniteHorizonMeasures(
                Math.max(0, limit.applyAsDouble(FiniteHorizonMeasures::orderingCost)),
                Math.max(0, limit.applyAsDouble(FiniteHorizonMeasures::purchaseCost)),
                Math.max(0, limit.applyAsDouble(FiniteHorizonMeasures::holdingCost)),
                Math.max(0, limit.applyAsDouble(FiniteHorizonMeasures::shortageCost)),
                limit.applyAsDouble(FiniteHorizonMeasures::terminalCost),
                share(limit.applyAsDouble(FiniteHorizonMeasures::serviceLevel)),
                share(limit.applyAsDouble(FiniteHorizonMeasures::fillRate)),
                Math.max(0, limit.applyAsDouble(FiniteHorizonMeasures::expectedOrders)),
                IntStream.range(0, fine.safetyStocks().size())
                        .mapToObj(t -> limit(
                                coarse.safetyStocks().get(t),
                                fine.safetyStocks().get(t)))
                        .toList());
    }

    private static double limit(double coarse, double fine) {
        return fine + (fine - coarse) / 3;
    }

    private static double share(double value) {
        return Math.max(0, Math.min(1, value));
    }
}
