package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import java.util.stream.IntStream;

/**
 * The highest position to search in each period.
 *
 * <p>If no fixed cost is below the next period's, discounted, then J is K-convex for that next cost K: once J has risen K
 * above its minimum it never returns there. A guess can then be checked, and widened if it fails. Otherwise the search
 * must reach past all the demand to come. A limit on orders keeps J convex, but not K-convex for a K above zero.
 */
final class StateUpperBounds {
    /** On a grid, the total demand this many deviations above its mean counts as all that can come. */
    private static final int FARTHEST_DEVIATIONS = 12;

    private final Horizon horizon;
    private final FiniteHorizonProblem problem;
    private final double[] allToCome;
    private final boolean kConvex;
    private double reach = 1;

    StateUpperBounds(Horizon horizon) {
        this.horizon = horizon;
        problem = horizon.problem;
        allToCome = new double[problem.demands().size()];
        double most = 0;
        double mean = 0;
        double variance = 0;
        for (int t = allToCome.length - 1; t >= 0; t--) {
            Demand demand = horizon.demand(t);
            most += Math.max(0, horizon.most(demand));
            mean += demand.mean();
            variance += demand.variance();
            double likely = Math.max(mean + FARTHEST_DEVIATIONS * Math.sqrt(variance), horizon.most(demand));
            allToCome[t] = horizon.tabulated ? most : Math.min(most, likely);
        }
        TerminalCost terminal = problem.terminal();
        kConvex = terminal.holdingCost() + terminal.shortageCost() >= 0
                && IntStream.range(0, horizon.periods)
                        .allMatch(t -> problem.maxOrder() == null
                                ? problem.fixedCost().at(t) >= nextFixedCost(t)
                                : problem.fixedCost().at(t) == 0);
    }

    /** Returns whether (s, S) is sure to be the optimal form of policy. */
    boolean isKConvex() {
        return kConvex;
    }

    /** Returns each period's highest grid point. It covers every position that the period before can lead to. */
    long[] points(double step) {
        long[] tops = new long[horizon.periods + 1];
        for (int t = 0; t < horizon.periods; t++) {
            double wanted = kConvex ? Math.min(allToCome[t], guess(t)) : allToCome[t];
            long own = (long) Math.ceil(wanted / step) + 2;
            tops[t] = t == 0 ? own : Math.max(tops[t], own);
            tops[t + 1] = tops[t] - horizon.pointBelow(horizon.least(horizon.demand(t)), step);
        }
        return tops;
    }

    /** Returns by how much a stage proves its range wide enough: negative if it does not, infinite if it need not. */
    double margin(int period, Stage stage, double step) {
        return stage.last() * step > allToCome[period]
                ? Double.POSITIVE_INFINITY
                : stage.rise() - nextFixedCost(period);
    }

    void widen() {
        reach *= 2;
    }

    /** J rises by K about two economic orders above the newsvendor level. */
    private double guess(int period) {
        Demand protection = horizon.protectedDemand(period).protection();
        double holdingCost = problem.holdingCost().at(period) + Double.MIN_NORMAL;
        double units = Math.min(problem.fixedCost().at(period) / holdingCost, allToCome[period]);
        double rate = Math.max(0, horizon.demand(period).mean());
        double cycles = Math.min(units, 2 * Math.sqrt(2 * units * rate));
        return protection.mean() + reach * (4 * protection.sd() + cycles) + (reach - 1) * horizon.scale();
    }

    private double nextFixedCost(int period) {
        return period + 1 == horizon.periods
                ? 0
                : problem.discountFactor() * problem.fixedCost().at(period + 1);
    }
}
