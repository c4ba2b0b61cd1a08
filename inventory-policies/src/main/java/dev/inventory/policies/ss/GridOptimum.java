package dev.inventory.policies.ss;

import dev.inventory.api.demand.internal.Caveats;
import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import dev.inventory.api.text.internal.Words;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/**
 * The optimal (s, S) for continuous demand, and for counts too large to search unit by unit. Demand is rounded without
 * bias to a grid, whose step is halved until the cost settles.
 */
final class GridOptimum {
    private static final int FEWEST_STEPS = 64;
    private static final int MOST_FIRST_STEPS = 1024;
    private static final int STEPS_PER_DEVIATION = 64;
    private static final int MOST_STEPS = 16_384;

    /** The cost on one grid. The full solution is computed only for the finest. */
    private record Attempt(double step, double cost, Supplier<SsSolution> solution) {}

    private final SsModel model;
    private final SsProblem problem;
    private final ProtectionInterval interval;

    GridOptimum(SsModel model) {
        this.model = model;
        problem = model.problem;
        interval = model.interval;
    }

    /** Solves, given roughly the stretch of positions that the search covers. */
    SsSolution solve(double width) {
        double wanted = model.fineness() * STEPS_PER_DEVIATION * width / model.demand.sd();
        int firstSteps = (int) Math.max(FEWEST_STEPS, Math.min(MOST_FIRST_STEPS, wanted));
        double step = width / firstSteps;
        double mean = model.demand.mean();
        // With the mean on the grid, rounding adds least to the spread of steady demand.
        step = step < mean ? mean / Math.ceil(mean / step) : step;
        Attempt attempt = attempt(step);
        double change = 1;
        // The error falls fourfold with each halving, so what remains is about a third of the last change.
        for (int steps = firstSteps; 2 * steps <= MOST_STEPS && change > model.tolerance; steps *= 2) {
            Attempt finer = attempt(attempt.step() / 2);
            change = finer.cost() == 0 ? 0 : Math.abs(attempt.cost() / finer.cost() - 1);
            attempt = finer;
        }
        String grid = "Solved on a grid of " + Words.number(attempt.step(), 3) + " units";
        if (model.isLumpy()) {
            // A grid smears point masses, so a cost that has settled says nothing of the error.
            model.caveats.approximate(
                    grid + ", as demand has too many totals to solve exactly. A cheaper policy may exist.");
            SsSolution found = attempt.solution().get();
            return model.solution(found.policy(), model.positions(found.policy()), found.bounds());
        }
        model.caveats.approximate(
                grid + "; the cost is right to about " + Words.number(100 * Math.max(change, 1e-5), 1) + "%.");
        return attempt.solution().get();
    }

    private Attempt attempt(double step) {
        Renewal renewal = Renewal.onGrid(model.demand, step);
        return model.goal.isTarget() ? meetingTarget(renewal) : cheapest(renewal);
    }

    private Attempt cheapest(Renewal renewal) {
        double step = renewal.step();
        double origin = model.cheapestPosition();
        var optimum = CostSearch.from(0, k -> model.periodCost(origin + k * step), renewal, model.fixedCost);
        DoubleUnaryOperator costAt = top -> model.fixedCost / renewal.cycleLength(optimum.steps())
                + renewal.cycle(top, optimum.steps()).average(model::periodCost);
        double best = parabolicMinimum(costAt, origin + optimum.level() * step, step);
        double level = interval.isWhole() ? Math.rint(best) : best;
        double cost = costAt.applyAsDouble(level);

        double reorderPoint =
                model.indifferencePoint(Double.NEGATIVE_INFINITY, interval.isWhole() ? origin - 1 : origin, cost);
        double error = costError(step, renewal.cycleLength(optimum.steps()));
        var bounds = new SsBounds(
                new Range(
                        Math.floor(origin + (optimum.lowestReorderPoint() - 1) * step),
                        interval.isWhole() ? origin - 1 : origin),
                new Range(origin, Math.ceil(origin + (optimum.highestLevel() + 1) * step)),
                new Range(Math.max(model.periodCost(origin), cost - error), cost + error));
        return new Attempt(
                step,
                cost,
                () -> model.solution(new SsPolicy(reorderPoint, level), renewal.cycle(level, optimum.steps()), bounds));
    }

    /**
     * Rounding adds an error with mean zero and a deviation of at most half a step to each period's demand, and an order
     * wipes the errors out. So the true position and the grid's can shadow each other to within (1 + √M) / 2 steps on
     * average, and G changes by at most max(h, p) a unit.
     */
    private double costError(double step, double cycleLength) {
        double distance = step * (1 + Math.sqrt(cycleLength)) / 2 + (interval.isWhole() ? 0.5 : 0);
        return Math.max(problem.holdingCost(), model.goal.shortageCost()) * distance;
    }

    /** Returns the vertex of the parabola through three neighbouring grid points, if it is cheaper than the middle one. */
    private double parabolicMinimum(DoubleUnaryOperator cost, double level, double step) {
        double below = cost.applyAsDouble(level - step);
        double at = cost.applyAsDouble(level);
        double above = cost.applyAsDouble(level + step);
        double shift = (below - above) / (2 * (below - 2 * at + above));
        double vertex = Math.max(model.cheapestPosition(), level + shift * step);
        return Math.abs(shift) < 1 && cost.applyAsDouble(vertex) < at ? vertex : level;
    }

    private Attempt meetingTarget(Renewal renewal) {
        var optimum = new TargetSearch(model, renewal, interval.lowestMeeting(model.goal), 0).run();
        double span = (optimum.steps() - 0.5) * renewal.step();
        return new Attempt(
                renewal.step(),
                optimum.cost(),
                () -> justMeetingTarget(interval.isWhole() ? Math.ceil(span) : span, optimum.level(), renewal.step()));
    }

    /** Sets S by the evaluator that a given policy goes through, so that the answer meets its target there too. */
    private SsSolution justMeetingTarget(double span, double guess, double step) {
        ServiceGoal target = model.goal;
        DoubleFunction<PositionDistribution> cycle = model.cycle(span, new Caveats());
        DoubleUnaryOperator surplus =
                top -> cycle.apply(top).average(y -> interval.reached(target, y)) - target.value();
        double level = interval.isWhole()
                ? interval.lowest(top -> surplus.applyAsDouble(top) >= 0, guess)
                : Search.crossing(surplus, guess, step, model.tolerance / 5 * step);
        return model.solution(new SsPolicy(level - span, level), cycle.apply(level), null);
    }
}
