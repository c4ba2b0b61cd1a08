package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.internal.Grids;
import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The backward recursion, on the finest grid that its limits allow: single units for discrete demand. */
final class DynamicProgram {
    private static final int STEPS_PER_SPREAD = 16;
    private static final int STEPS_PER_CERTAIN_DEMAND = 4096;
    private static final int MOST_POINTS = 1_000_000;

    /** Multiplications over the horizon: about a second's worth to stay exact, and less to refine a grid. */
    private static final double MOST_EXACT_WORK = 3e9;

    private static final double MOST_GRID_WORK = 5e8;

    /** A loss function costs about this many multiplications. */
    private static final int WORK_PER_POINT = 100;

    /** A reorder point this many steps below all that can occur is not worth finding. */
    private static final int DEEPEST_STEPS = 10_000;

    /**
     * What the recursion found.
     *
     * @param cost the least cost of a policy of any form, if that may be less than the cost of {@code policy}
     */
    record Optimum(FiniteHorizonPolicy policy, StateRange range, OptionalDouble cost) {}

    private final Horizon horizon;
    private final FiniteHorizonProblem problem;
    private final Ceilings ceilings;
    private final double unreachable;
    private double step;

    DynamicProgram(Horizon horizon) {
        Checks.finiteOptimum(horizon.problem);
        this.horizon = horizon;
        problem = horizon.problem;
        ceilings = new Ceilings(horizon);
        unreachable = horizon.unreachable();
        double spread = horizon.narrowestSpread();
        double wanted = spread > 0 ? spread / STEPS_PER_SPREAD : horizon.scale() / STEPS_PER_CERTAIN_DEMAND;
        // A power of two keeps whole numbers, halves and quarters on the grid.
        double onGrid = Math.scalb(1.0, Math.getExponent(Math.max(wanted, 1e-12 * horizon.scale())));
        double finest = horizon.discrete ? 1 : 0;
        step = horizon.tabulated ? 1 : Math.max(finest, onGrid);
    }

    /** Returns whether the positions were searched unit by unit. */
    boolean isExact() {
        return horizon.tabulated && step == 1;
    }

    /** Each failed pass widens the range, up to all demand, or coarsens the grid, so the passes come to an end. */
    Optimum solve() {
        Optimum optimum = pass();
        while (optimum == null) {
            optimum = pass();
        }
        return optimum;
    }

    private @Nullable Optimum pass() {
        long[] tops = ceilings.points(step);
        double[] levels = new double[horizon.periods];
        double[] reorderPoints = new double[horizon.periods];
        long lowest = Long.MAX_VALUE;
        double margin = Double.POSITIVE_INFINITY;
        CostToGo ahead = terminal(tops[horizon.periods]);
        if (ahead == null) {
            return coarsened();
        }
        for (int t = horizon.periods - 1; t >= 0; t--) {
            Search.stopIfCancelled();
            Stage stage = stage(t, tops[t], ahead);
            if (stage == null) {
                return coarsened();
            }
            margin = Math.min(margin, ceilings.margin(t, stage, step));
            if (margin < 0) {
                ceilings.widen();
                return null;
            }
            lowest = Math.min(lowest, stage.first());
            levels[t] = stage.orders() ? level(t, stage) : unreachable;
            reorderPoints[t] = stage.orders() ? reorderPoint(t, stage, levels[t]) : unreachable;
            ahead = stage.costToGo(problem.unitCost().at(t) * step);
        }

        long highest = Arrays.stream(tops, 0, horizon.periods).max().orElseThrow();
        var range = new StateRange(lowest * step, highest * step, step, Double.isFinite(margin) ? margin : null);
        double opening = problem.initialInventory() / step;
        boolean formIsSure = ceilings.isKConvex() || opening > tops[0];
        return new Optimum(
                Answers.policy(levels, reorderPoints),
                range,
                formIsSure ? OptionalDouble.empty() : OptionalDouble.of(ahead.at(opening)));
    }

    /** Gives up this pass for one with twice the step. */
    private @Nullable Optimum coarsened() {
        step *= 2;
        return null;
    }

    /** The terminal cost has its one kink at zero. A linear one has no remainder, but is held like any other. */
    private @Nullable CostToGo terminal(long top) {
        TerminalCost terminal = problem.terminal();
        double bend = (terminal.holdingCost() + terminal.shortageCost()) * step;
        long first = bend == 0 ? top : Math.min(0, top);
        if (top - first >= MOST_POINTS) {
            return null;
        }
        double[] remainder = new double[(int) (top - first + 1)];
        Arrays.setAll(remainder, i -> bend * i);
        return new CostToGo(0, -terminal.shortageCost() * step, first, remainder);
    }

    /** Returns a period's stage, or null if it takes too many points at this step. */
    private @Nullable Stage stage(int t, long top, CostToGo ahead) {
        Demand demand = horizon.demand(t);
        long leastDemand = (long) Math.floor(horizon.least(demand) / step);
        long leastProtected = (long) Math.floor(horizon.least(horizon.cover(t).protection()) / step);
        long first = Math.min(leastProtected, ahead.first + leastDemand) - 2;
        // Larger demands lead only to where the cost ahead is a straight line.
        double relevant = Math.max(0, top - leastDemand - ahead.first) + 2.0;
        double demands = Math.min(relevant, Math.ceil(horizon.most(demand) / step) - leastDemand + 1);
        double points = top - first + 1.0;
        double allowed = (isExact() ? MOST_EXACT_WORK : MOST_GRID_WORK) / horizon.periods;
        if (points > MOST_POINTS || points * (demands + WORK_PER_POINT) > allowed) {
            return null;
        }
        double[] probabilities = isExact()
                ? demand.table().probabilities()
                : Grids.probabilities(demand, leastDemand * step, step, (int) demands);
        double[] costs = ahead.meanRemainder(first, (int) points, leastDemand, probabilities);
        addThisPeriod(t, first, costs, ahead);
        return reachingReorderPoint(new Stage(
                first, costs, slopeBelow(t, ahead), problem.fixedCost().at(t)));
    }

    /** Turns the mean remainder ahead into J. */
    private void addThisPeriod(int t, long first, double[] costs, CostToGo ahead) {
        Demand protection = horizon.cover(t).protection();
        double holdingCost = problem.holdingCost().at(t);
        double shortageCost = problem.shortageCost().at(t);
        double unitCost = problem.unitCost().at(t);
        double mean = protection.mean();
        double meanSteps = horizon.demand(t).mean() / step;
        for (int i = 0; i < costs.length; i++) {
            double y = (first + i) * step;
            double now = y < mean
                    ? shortageCost * (mean - y) + (holdingCost + shortageCost) * protection.expectedExcess(y)
                    : holdingCost * (y - mean) + (holdingCost + shortageCost) * protection.expectedShortage(y);
            double later = costs[i] + ahead.intercept + ahead.slope * (first + i - meanSteps);
            costs[i] = unitCost * y + now + problem.discountFactor() * later;
        }
    }

    private double slopeBelow(int t, CostToGo ahead) {
        double buying = problem.unitCost().at(t) * step;
        double slope = buying - problem.shortageCost().at(t) * step + problem.discountFactor() * ahead.slope;
        return Math.abs(slope) <= 1e-12 * buying ? 0 : slope;
    }

    private @Nullable Stage reachingReorderPoint(Stage stage) {
        double steps = stage.stepsToFlip();
        if (steps == 0 || stage.first() - steps < unreachable / step - DEEPEST_STEPS) {
            return stage;
        }
        return steps > MOST_POINTS ? null : stage.extendedDown((int) steps);
    }

    /** A value that demand takes with real probability puts a corner in J, where a parabola would miss the minimum. */
    private double level(int t, Stage stage) {
        double onGrid = stage.level(false) * step;
        if (isExact()) {
            return onGrid;
        }
        Demand protection = horizon.cover(t).protection();
        double myopic = new MyopicLevels(horizon).level(t);
        if (Math.abs(myopic - onGrid) <= step && Horizon.hasAtomAt(protection, myopic)) {
            return myopic;
        }
        double level = Horizon.hasAtomAt(protection, protection.quantile(0.5)) ? onGrid : stage.level(true) * step;
        return horizon.discrete ? Math.rint(level) : level;
    }

    private double reorderPoint(int t, Stage stage, double level) {
        double point = problem.fixedCost().at(t) == 0 ? level : stage.reorderPoint(!isExact()) * step;
        return horizon.discrete ? Math.min(level - 1, Math.floor(point)) : Math.min(level, point);
    }
}
