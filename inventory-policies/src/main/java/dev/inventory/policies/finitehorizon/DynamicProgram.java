package dev.inventory.policies.finitehorizon;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Lazy;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import dev.inventory.policies.finitehorizon.StageInterpolation.PeriodCost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The backward recursion, on the finest grid that its limits allow: the lattice of demand, where it has one. */
final class DynamicProgram {
    private static final int STEPS_PER_SPREAD = 16;
    private static final int STEPS_PER_CERTAIN_DEMAND = 4096;
    /** A point mass between two grid points makes an error in proportion to the step, not to its square. */
    private static final int FINER_FOR_POINT_MASSES = 32;

    private static final int MOST_POINTS = 1_000_000;

    /** Multiplications over the horizon: about a second's worth to stay exact, and less to refine a grid. */
    private static final double MOST_EXACT_WORK = 3e9;

    private static final double MOST_GRID_WORK = 5e8;

    /** A loss function costs about this many multiplications. */
    private static final int WORK_PER_POINT = 100;

    /** A reorder point this many steps below all that can occur is not worth finding. */
    private static final int DEEPEST_STEPS = 10_000;

    /** What the recursion found. The policy is optimal from every position that was searched. */
    record Optimum(FiniteHorizonPolicy policy, StateRange range) {}

    private final Horizon horizon;
    private final FiniteHorizonProblem problem;
    private final StateUpperBounds upperBounds;
    private final double unreachable;
    private final double smallestLimit;

    /** Where they hold, they remove a grid's error from the levels that they pin down. */
    private final Lazy<Optional<List<Range>>> myopicBounds;

    private double step;

    DynamicProgram(Horizon horizon) {
        InputChecks.finiteOptimum(horizon.problem);
        this.horizon = horizon;
        problem = horizon.problem;
        upperBounds = new StateUpperBounds(horizon);
        unreachable = horizon.unreachable();
        myopicBounds = new Lazy<>(() -> Optional.ofNullable(new MyopicLevels(horizon).bounds())
                .filter(any -> problem.demands().stream().allMatch(demand -> horizon.least(demand) >= 0)));

        smallestLimit = IntStream.range(0, horizon.periods)
                .mapToDouble(problem::maxOrderAt)
                .filter(limit -> limit > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        step = horizon.tabulated ? horizon.lattice.step() : Math.max(horizon.whole ? 1 : 0, gridStep());
    }

    /** Returns a step that resolves demand and, where that is affordable, divides its point masses and the limit. */
    private double gridStep() {
        double spread = horizon.narrowestSpread();
        double wanted = spread > 0 ? spread / STEPS_PER_SPREAD : horizon.scale() / STEPS_PER_CERTAIN_DEMAND;
        double unit = Double.isInfinite(smallestLimit) ? 1 : smallestLimit;
        List<Demand> listed = problem.demands().stream()
                .filter(PointMasses.Source.class::isInstance)
                .filter(demand -> demand.mean() > 0)
                .toList();
        if (!listed.isEmpty()) {
            double finest = wanted / FINER_FOR_POINT_MASSES;
            double common = Lattice.of(listed, Double.isInfinite(smallestLimit) ? 0 : smallestLimit)
                    .map(Lattice::step)
                    .orElse(0.0);
            unit = common >= finest ? common : unit;
            wanted = common >= finest ? Math.min(4 * finest, common) : finest;
        }
        wanted = Math.max(Math.min(wanted, smallestLimit), 1e-12 * horizon.scale());
        return Math.scalb(unit, Math.getExponent(wanted / unit));
    }

    /** Returns whether the positions were searched on the lattice of demand. */
    boolean isExact() {
        return horizon.tabulated && step == horizon.lattice.step();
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
        long[] tops = upperBounds.points(step);
        long[] floors = floors();
        List<List<Decision>> orders = new ArrayList<>();
        long lowest = Long.MAX_VALUE;
        double margin = Double.POSITIVE_INFINITY;
        CostToGo ahead = terminal(tops[horizon.periods]);
        if (ahead == null) {
            return coarsened();
        }
        for (int t = horizon.periods - 1; t >= 0; t--) {
            Search.stopIfCancelled();
            Stage stage = stage(t, floors[t], tops[t], ahead);
            if (stage == null) {
                return coarsened();
            }
            margin = Math.min(margin, upperBounds.margin(t, stage, step));
            if (margin < 0) {
                upperBounds.widen();
                return null;
            }
            lowest = Math.min(lowest, stage.first());
            orders.add(decisions(t, stage));
            ahead = stage.costToGo(problem.unitCost().at(t) * step);
        }

        long highest = Arrays.stream(tops, 0, horizon.periods).max().orElseThrow();
        var range = new StateRange(position(lowest), position(highest), step, Double.isFinite(margin) ? margin : null);
        Collections.reverse(orders);
        return new Optimum(Decision.policy(orders, unreachable), range);
    }

    /** Under a limit on orders the cost is linear only far down, so each period stops below all that can occur in it. */
    private long[] floors() {
        long[] floors = new long[horizon.periods];
        long floor = horizon.pointBelow(Math.min(0, problem.initialInventory()), step) - 2;
        for (int t = 0; t < floors.length; t++) {
            floors[t] = problem.maxOrder() == null ? Long.MIN_VALUE : floor;
            floor -= problem.maxOrder() == null
                    ? 0
                    : Math.max(0, horizon.pointAbove(horizon.most(horizon.demand(t)), step));
        }
        return floors;
    }

    /** Doubles the step, and returns null so that the pass is repeated. */
    private @Nullable Optimum coarsened() {
        step *= 2;
        if (step > smallestLimit) {
            throw Require.refusal(
                    "maxOrder",
                    smallestLimit,
                    "It is too small beside the demand of the whole horizon to search the positions. Give fewer periods, or use the model base-stock.");
        }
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
    private @Nullable Stage stage(int t, long floor, long top, CostToGo ahead) {
        Demand demand = horizon.demand(t);
        long leastDemand = horizon.pointBelow(horizon.least(demand), step);
        long leastProtected =
                horizon.pointBelow(horizon.least(horizon.protectedDemand(t).protection()), step);
        // No order can be longer than the range, so a larger limit never binds.
        long limit = problem.maxOrder() == null
                ? Long.MAX_VALUE
                : Math.min(top - floor, Math.round(problem.maxOrderAt(t) / step));
        long linearBelow = Math.min(leastProtected, ahead.first + leastDemand) - 2;
        long first = problem.maxOrder() == null ? linearBelow : Math.max(floor, linearBelow - limit);
        // Larger demands lead only to where the cost ahead is a straight line.
        double relevant = Math.max(0, top - leastDemand - ahead.first) + 2.0;
        double demands = Math.min(relevant, horizon.pointAbove(horizon.most(demand), step) - leastDemand + 1.0);
        double[] table = isExact() ? horizon.steps(t).probabilities() : null;
        double work = table == null ? demands : Math.min(demands, (double) CostToGo.workPerPoint(table));
        double points = top - first + 1.0;
        double allowed = (isExact() ? MOST_EXACT_WORK : MOST_GRID_WORK) / horizon.periods;
        if (points > MOST_POINTS || points * (work + WORK_PER_POINT) > allowed) {
            return null;
        }
        double[] probabilities =
                table != null ? table : horizon.cache.probabilities(demand, leastDemand * step, step, (int) demands);
        double[] costs = ahead.meanRemainder(first, (int) points, leastDemand, probabilities);
        addThisPeriod(t, first, costs, ahead);
        var stage = new Stage(
                first, costs, slopeBelow(t, ahead), problem.fixedCost().at(t), limit);
        return stage.isLimited() ? stage : reachingReorderPoint(stage);
    }

    /** Turns the mean remainder ahead into J. */
    private void addThisPeriod(int t, long first, double[] costs, CostToGo ahead) {
        GridCache.Values own = horizon.cache.costs(periodCost(t), step, first, costs.length);
        int offset = (int) (first - own.first);
        double discount = problem.discountFactor();
        double unitCost = problem.unitCost().at(t);
        double meanSteps = horizon.demand(t).mean() / step;
        double point = (double) first;
        for (int i = 0; i < costs.length; i++, point++) {
            double later = costs[i] + ahead.intercept + ahead.slope * (point - meanSteps);
            costs[i] = unitCost * (point * step) + own.values[offset + i] + discount * later;
        }
    }

    private PeriodCost periodCost(int t) {
        return new PeriodCost(
                horizon.protectedDemand(t).protection(),
                problem.holdingCost().at(t),
                problem.shortageCost().at(t));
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

    /** Turns a stage's runs of grid points into ranges of positions. */
    private List<Decision> decisions(int t, Stage stage) {
        PeriodCost periodCost = periodCost(t);
        Demand demand = horizon.demand(t);
        var between = new StageInterpolation(
                stage, step, periodCost, isExact() || Horizon.hasAtomAt(demand, demand.quantile(0.5)));
        List<Stage.Run> runs = upperBounds.isKConvex() ? stage.pair() : stage.runs();
        List<Decision> decisions = new ArrayList<>();
        double covered = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < runs.size(); i++) {
            Stage.Run run = runs.get(i);
            double above = run.from() == stage.first() ? covered : Math.max(covered, boundaryAbove(run.from() - 1));
            double level = level(t, run, between);
            boolean adjoins = i + 1 < runs.size() && runs.get(i + 1).from() == run.to() + 1;
            double atMost = adjoins || (stage.isLimited() && run.cutShort())
                    ? boundaryAbove(run.to())
                    : reorderPoint(t, run, level, between);
            covered = Math.max(above, Math.min(level, atMost));
            decisions.add(new Decision(above, covered, level));
        }
        return decisions;
    }

    private double level(int t, Stage.Run run, StageInterpolation between) {
        if (isExact()) {
            return position(run.target());
        }
        double level = run.cutShort() ? position(run.target() + 1) : between.minimumNear(run.target());
        List<Range> bounds = myopicBounds.get().orElse(null);
        if (bounds != null) {
            level = Math.max(bounds.get(t).lower(), Math.min(bounds.get(t).upper(), level));
        }
        return horizon.whole ? Math.rint(level) : level;
    }

    /** Returns where, in the step above a run, an order stops paying. */
    private double reorderPoint(int t, Stage.Run run, double level, StageInterpolation between) {
        if (horizon.whole && step == 1) {
            return position(run.to());
        }
        double fixedCost = problem.fixedCost().at(t);
        if (fixedCost == 0 && run.to() + 1 == run.target()) {
            return horizon.whole ? level - 1 : level;
        }
        double point = between.fallsTo(fixedCost + between.cost(level), run.to());
        // On a lattice, the next point was found not to order, and must stay above s.
        double highest = isExact() ? position(run.to() + 1) - horizon.lattice.resolution() : level;
        double kept = Math.max(isExact() ? position(run.to()) : point, Math.min(point, highest));
        return horizon.whole ? Math.min(level - 1, Math.floor(kept)) : Lattice.rounded(kept);
    }

    /** Returns the position that parts a grid point from the next. */
    private double boundaryAbove(long point) {
        double middle = isExact() ? position(point) : (point + 0.5) * step;
        return horizon.whole ? Math.floor(middle) : middle;
    }

    private double position(long point) {
        return isExact() ? horizon.lattice.toUnits((double) point) : point * step;
    }
}
