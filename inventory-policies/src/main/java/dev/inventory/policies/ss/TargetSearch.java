package dev.inventory.policies.ss;

import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.internal.MemoizedFunction;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.function.DoubleUnaryOperator;

/**
 * The (s, S) with the least ordering and holding cost among those that meet a service target β.
 *
 * <p>For a given span S − s, service and stock both rise with S, so the lowest S that meets the target is the best; and
 * that S never falls as the span grows. The search therefore walks both upwards, and stops at a bound on the stock that
 * all longer spans must hold. Positions below y<sub>ε</sub> serve less than ε, so at least (β − ε) / (1 − ε) of the time
 * is spent above it; renewal weights lean towards the top, so that time averages at least (y<sub>ε</sub> + S) / 2; and
 * stock is convex in the position.
 */
final class TargetSearch {
    /**
     * The optimum.
     *
     * @param level S, in units
     * @param steps the span S − s, in the renewal's steps
     */
    record Optimum(double level, int steps, double cost) {}

    /** Sums of the renewal weights times the service reached, and times the stock on hand. */
    private record Totals(double reached, double onHand) {}

    private final SsModel model;
    private final ProtectionInterval interval;
    private final ServiceGoal target;
    private final Renewal renewal;
    private final double origin;
    private final MemoizedFunction reached;
    private final MemoizedFunction onHand;

    /** Prepares a search whose positions are whole steps from the origin, the lowest of them that meets the target. */
    TargetSearch(SsModel model, Renewal renewal, double origin) {
        this.model = model;
        this.renewal = renewal;
        this.origin = origin;
        interval = model.interval;
        target = model.goal;
        reached = new MemoizedFunction(k -> interval.reached(target, position((double) k)), 0);
        onHand = new MemoizedFunction(k -> interval.onHand(position((double) k)), 0);
    }

    /** Returns roughly the longest span that the search will reach, in units. */
    static double width(SsModel model) {
        ServiceGoal target = model.goal;
        double economicOrder = Math.sqrt(2 * model.fixedCost * model.demand.mean() / model.problem.holdingCost());
        double spread = model.interval.lowestMeeting(target) - model.interval.lowestMeeting(poorService(target));
        double usual = (2 * economicOrder / target.value() + 3 * spread + 2 * model.demand.mean()) / target.value();
        return model.demand instanceof PointMasses.Source ? Math.min(usual, widthWithoutMean(model)) : usual;
    }

    /** A rare, huge value inflates the mean. This goes by the S whose stock alone costs more than ordering every period. */
    private static double widthWithoutMean(SsModel model) {
        ProtectionInterval interval = model.interval;
        double lowest = interval.lowestMeeting(model.goal);
        double everyPeriod = model.fixedCost + model.problem.holdingCost() * interval.onHand(lowest);
        DoubleUnaryOperator leastHoldingCost = leastHoldingCost(model);
        double highest = interval.lowest(
                level -> level >= lowest && leastHoldingCost.applyAsDouble(level) > everyPeriod, lowest);
        double usualSale = model.demand.upperQuantile(model.demand.survival(0) / 2);
        return 2 * (highest - interval.lowestMeeting(poorService(model.goal)) + usualSale) / model.goal.value();
    }

    /** Returns a lower bound, rising with S, on the holding cost of a policy that meets the target. */
    static DoubleUnaryOperator leastHoldingCost(SsModel model) {
        ServiceGoal poor = poorService(model.goal);
        double timeAbove = (model.goal.value() - poor.value()) / (1 - poor.value());
        double poorPosition = model.interval.lowestMeeting(poor);
        return level -> model.problem.holdingCost() * timeAbove * model.interval.onHand((poorPosition + level) / 2);
    }

    /**
     * Searches.
     *
     * @param finest the share of a step by which S may move: 1 keeps it on the steps, and 0 lets it take any value
     */
    Optimum run(double finest) {
        DoubleUnaryOperator leastHoldingCost = leastHoldingCost(model);
        long top = 0;
        Totals at = new Totals(0, 0);
        Totals below = at;
        Optimum best = new Optimum(origin, 1, Double.POSITIVE_INFINITY);
        double leastCostAhead = 0;
        for (int steps = 1; leastCostAhead < best.cost(); steps++) {
            double length = renewal.cycleLength(steps);
            at = lengthened(at, top, steps);
            below = lengthened(below, top - 1, steps);
            while (!target.isMetBy(at.reached() / length)) {
                Search.stopIfCancelled();
                top++;
                below = at;
                at = new Totals(renewal.total(reached, top, steps), renewal.total(onHand, top, steps));
                leastCostAhead = leastHoldingCost.applyAsDouble(position(top - 1.0));
            }
            double spare = target.spareStep(at.reached() / length, below.reached() / length, finest);
            double stock = at.onHand() - spare * (at.onHand() - below.onHand());
            double cost = (model.fixedCost + model.problem.holdingCost() * stock) / length;
            if (cost < best.cost() * (1 - 1e-12)) {
                best = new Optimum(position(top - spare), steps, cost);
            }
        }
        return best;
    }

    private Totals lengthened(Totals totals, long top, int steps) {
        double weight = renewal.weight(steps - 1);
        long bottom = top - steps + 1;
        return new Totals(totals.reached() + weight * reached.at(bottom), totals.onHand() + weight * onHand.at(bottom));
    }

    private double position(double steps) {
        return origin + steps * renewal.step();
    }

    private static ServiceGoal poorService(ServiceGoal target) {
        return new ServiceGoal(target.kind(), target.value() / 10);
    }
}
