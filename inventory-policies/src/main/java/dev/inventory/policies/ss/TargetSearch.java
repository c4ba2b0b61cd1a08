package dev.inventory.policies.ss;

import dev.inventory.api.demand.internal.PointMasses;
import dev.inventory.api.internal.Search;
import dev.inventory.policies.internal.MemoizedFunction;
import dev.inventory.policies.internal.ProtectionInterval;
import dev.inventory.policies.internal.ServiceGoal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;

/**
 * The (s, S) with the least ordering and holding cost among those that meet a service target β.
 *
 * <p>For a given span S − s, service and stock both rise with S, so the lowest S that meets the target is the best; and
 * that S never falls as the span grows. So no span between two others costs less than the longer one,
 * less the holding cost of the rise in S between them. The search tries ever longer spans, up to a bound on the stock that all
 * longer ones must hold, and then halves each gap that could hide a cheaper one.
 *
 * <p>That bound comes about so. Positions below y<sub>ε</sub> serve less than ε, so at least (β − ε) / (1 − ε) of the time
 * is spent above it; renewal weights lean towards the top, so that time averages at least (y<sub>ε</sub> + S) / 2; and
 * stock is convex in the position. Once the cost has turned, a {@link LagrangianBound} usually ends the search much sooner.
 */
final class TargetSearch {
    /**
     * The optimum.
     *
     * @param level S, in units
     * @param steps the span S − s, in the renewal's steps
     */
    record Optimum(double level, int steps, double cost) {}

    /** A span at its lowest S. {@code top} is the first whole step that meets the target. */
    private record Span(long top, Optimum policy) {}

    /** Costs within this share of each other are equal, and the shorter span is taken. */
    private static final double TIE = 1e-12;

    private final SsModel model;
    private final ProtectionInterval interval;
    private final ServiceGoal target;
    private final Renewal renewal;
    private final double origin;
    private final MemoizedFunction reached;
    private final MemoizedFunction onHand;
    private final double finest;
    private Optimum best;

    /**
     * Prepares a search whose positions are whole steps from the origin, the lowest of them that meets the target.
     *
     * @param finest the share of a step by which S may move: 1 keeps it on the steps, and 0 lets it take any value
     */
    TargetSearch(SsModel model, Renewal renewal, double origin, double finest) {
        this.model = model;
        this.renewal = renewal;
        this.origin = origin;
        this.finest = finest;
        interval = model.interval;
        target = model.goal;
        reached = new MemoizedFunction(k -> interval.reached(target, position((double) k)), 0);
        onHand = new MemoizedFunction(k -> interval.onHand(position((double) k)), 0);
        best = new Optimum(origin, 1, Double.POSITIVE_INFINITY);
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

    Optimum run() {
        DoubleUnaryOperator leastHoldingCost = leastHoldingCost(model);
        Span last = span(1, 0, 0);
        List<Span> tried = new ArrayList<>(List.of(last));
        double slope = 0;
        var lagrangian = new LagrangianBound(model, renewal, reached, onHand);
        double mostStock = Double.POSITIVE_INFINITY;
        while (last.top == 0
                || (onHand.at(last.top - 1) < mostStock
                        && leastHoldingCost.applyAsDouble(position(last.top - 1.0)) < best.cost)) {
            int more = 1 + last.policy.steps / 6;
            Span next = span(last.policy.steps + more, last.top, (double) last.top + slope * more);
            slope = (double) (next.top - last.top) / more;
            if (last.policy.steps == best.steps) {
                // The cost has just turned upwards.
                mostStock = Math.min(mostStock, lagrangian.stock(last.top, best.steps, best.cost));
            }
            last = next;
            tried.add(last);
        }
        for (int i = 1; i < tried.size(); i++) {
            searchBetween(tried.get(i - 1), tried.get(i));
        }
        return shortestLike(best);
    }

    private void searchBetween(Span shorter, Span longer) {
        double slack = model.problem.holdingCost() * (longer.policy.level - shorter.policy.level);
        double wanted = best.cost * (shorter.policy.steps < best.steps ? 1 + TIE : 1 - TIE);
        if (longer.policy.steps - shorter.policy.steps > 1
                && slack > TIE * best.cost
                && longer.policy.cost - slack < wanted) {
            Span middle = span(
                    (shorter.policy.steps + longer.policy.steps) / 2,
                    shorter.top,
                    (double) (shorter.top + longer.top) / 2);
            searchBetween(shorter, middle);
            searchBetween(middle, longer);
        }
    }

    /** Spans that differ only by positions which are next to never visited cost the same. */
    private Optimum shortestLike(Optimum found) {
        double top = (found.level - origin) / renewal.step();
        LongFunction<Optimum> at = steps -> span((int) steps, 0, top).policy;
        return at.apply(Search.firstWhole(
                steps -> steps >= found.steps || (steps >= 1 && at.apply(steps).cost <= found.cost * (1 + TIE)),
                found.steps,
                1));
    }

    private Span span(int steps, long lowestTop, double guess) {
        Search.stopIfCancelled();
        double length = renewal.cycleLength(steps);
        long top = Search.firstWhole(
                k -> k >= lowestTop && target.isMetBy(renewal.total(reached, k, steps) / length), guess, 1);
        double stock = renewal.total(onHand, top, steps);
        double spare = 0;
        if (finest < 1) {
            spare = target.spareStep(
                    renewal.total(reached, top, steps) / length,
                    renewal.total(reached, top - 1, steps) / length,
                    finest);
            stock -= spare * (stock - renewal.total(onHand, top - 1, steps));
        }
        var policy = new Optimum(
                position((double) top - spare),
                steps,
                (model.fixedCost + model.problem.holdingCost() * stock) / length);
        if (policy.cost < best.cost * (steps < best.steps ? 1 + TIE : 1 - TIE)) {
            best = policy;
        }
        return new Span(top, policy);
    }

    private double position(double steps) {
        return origin + steps * renewal.step();
    }

    private static ServiceGoal poorService(ServiceGoal target) {
        return new ServiceGoal(target.kind(), target.value() / 10);
    }
}
