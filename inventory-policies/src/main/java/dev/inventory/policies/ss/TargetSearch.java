package dev.inventory.policies.ss;

import dev.inventory.api.internal.Search;
import dev.inventory.policies.internal.MemoizedFunction;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;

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

    private final SsProblem problem;
    private final ProtectionInterval interval;
    private final ServiceGoal target;
    private final Renewal renewal;
    private final double origin;
    private final MemoizedFunction reached;
    private final MemoizedFunction onHand;

    TargetSearch(SsProblem problem, ProtectionInterval interval, ServiceGoal target, Renewal renewal) {
        this.problem = problem;
        this.interval = interval;
        this.target = target;
        this.renewal = renewal;
        origin = interval.lowestMeeting(target);
        reached = new MemoizedFunction(k -> interval.reached(target, position((double) k)), 0);
        onHand = new MemoizedFunction(k -> interval.onHand(position((double) k)), 0);
    }

    /** Returns roughly the longest span that the search will reach, in units. */
    static double width(SsProblem problem, ProtectionInterval interval, ServiceGoal target) {
        double economicOrder =
                Math.sqrt(2 * problem.fixedCost() * problem.demand().mean() / problem.holdingCost());
        double spread = interval.lowestMeeting(target) - interval.lowestMeeting(poorService(target));
        return (2 * economicOrder / target.value()
                        + 3 * spread
                        + 2 * problem.demand().mean())
                / target.value();
    }

    /** Searches; {@code betweenSteps} lets S lie between two steps, just high enough to meet the target. */
    Optimum run(boolean betweenSteps) {
        double poor = poorService(target).value();
        double timeAbove = (target.value() - poor) / (1 - poor);
        double poorPosition = interval.lowestMeeting(poorService(target));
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
                leastCostAhead =
                        problem.holdingCost() * timeAbove * interval.onHand((poorPosition + position(top - 1.0)) / 2);
            }
            double spare = betweenSteps ? spareStep(at, below, length) : 0;
            double stock = at.onHand() - spare * (at.onHand() - below.onHand());
            double cost = (problem.fixedCost() + problem.holdingCost() * stock) / length;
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

    /** Returns the share of a step by which S could fall and still meet the target. */
    private double spareStep(Totals at, Totals below, double length) {
        double rise = at.reached() - below.reached();
        return rise > 0 ? Math.max(0, Math.min(1, (at.reached() - target.value() * length) / rise)) : 0;
    }

    private double position(double steps) {
        return origin + steps * renewal.step();
    }

    private static ServiceGoal poorService(ServiceGoal target) {
        return new ServiceGoal(target.kind(), target.value() / 10);
    }
}
