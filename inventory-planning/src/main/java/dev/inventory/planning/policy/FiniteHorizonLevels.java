package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.item.ItemSpec;
import dev.inventory.policies.finitehorizon.FiniteHorizonPolicy;
import dev.inventory.policies.finitehorizon.FiniteHorizonProblem;
import dev.inventory.policies.finitehorizon.FiniteHorizonSolver;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds today's levels with the finite-horizon solver, where levels set as if the coming demand were to last would be
 * wrong: an order cycle spans a change of season, or a season falls faster than sales can draw the safety stock down.
 */
final class FiniteHorizonLevels {
    /** The most periods, lead time included, that are worth solving for every item of a catalogue. */
    private static final int LONGEST_HORIZON = 40;

    /** The most periods, likewise, to which the horizon is extended until twice the safety stock could be sold. */
    private static final int LONGEST_SELL_OFF = 25;

    /** The horizon spans this many order cycles, so that its end does not decide the first. */
    private static final double CYCLES = 2.5;

    /** With no fixed cost, a fall is looked for over this many periods. */
    private static final int FALL_PERIODS = 6;

    /** A change in demand by less than this factor barely moves the cost, which is flat near its optimum. */
    private static final double MATERIAL_CHANGE = 1.5;

    /** The grid's step is the larger of these shares of an sd and of an order, which bounds the solver's states. */
    private static final double STEPS_PER_SD = 5;

    private static final double STEPS_PER_ORDER = 60;

    /** Tuned: a safety stock that must fall by this share of the sales until then may well be left over. */
    private static final double FALL_SHARE = 0.2;

    private final ItemSpec item;
    private final Forecast forecast;
    private final ReorderRule steady;
    private final double rate;
    private final int leadTime;
    private final int protectedPeriods;

    /** Today's levels, in units. */
    record Levels(double reorderPoint, double orderUpTo) {}

    /** Starts from the rule for demand that stays at the given rate. */
    FiniteHorizonLevels(ItemSpec item, Forecast forecast, ReorderRule steady, double rate) {
        this.item = item;
        this.forecast = forecast;
        this.steady = steady;
        this.rate = rate;
        leadTime = Math.min(LONGEST_HORIZON, item.protection().arrivalPeriod());
        protectedPeriods = item.protection().wholePeriods();
    }

    /** Returns today's levels, or nothing if the steady ones will do or the solver does not apply. */
    Optional<Levels> find() {
        if (forecast.isStationary() || item.costs().goal().isTarget() || rate == 0) {
            return Optional.empty();
        }
        double cycle = Math.max(1, item.costs().economicOrder(rate) / rate);
        double orderingPeriods = Math.max(FALL_PERIODS, Math.ceil(CYCLES * cycle));
        if (leadTime + orderingPeriods > LONGEST_HORIZON
                || !(falls() || (item.costs().fixedCost() > 0 && changesWithin(cycle)))) {
            return Optional.empty();
        }
        // What a peak leaves over is paid for until it is sold, so the horizon reaches that far if it can.
        while (leadTime + orderingPeriods < LONGEST_SELL_OFF
                && total(protectedPeriods, (int) orderingPeriods - 1) < 2 * steady.safetyStock()) {
            orderingPeriods++;
        }
        return solve((int) orderingPeriods);
    }

    /** Returns whether the safety stock that a later order needs drops by much, beside the sales until then. */
    private boolean falls() {
        double now = total(0, protectedPeriods);
        for (int later = 1; later <= FALL_PERIODS && now > 0; later++) {
            double drop = steady.safetyStock() * (1 - total(later, protectedPeriods) / now);
            if (drop > FALL_SHARE * total(protectedPeriods, later) && drop > (item.counted() ? 1 : 0)) {
                return true;
            }
        }
        return false;
    }

    /** Compares the usual rate with that of each half of the order's cycle, and of the next cycle. */
    private boolean changesWithin(double cycle) {
        int half = (int) Math.ceil(cycle / 2);
        return differs(leadTime, half) || differs(leadTime + half, half) || differs(leadTime + 2 * half, 2 * half);
    }

    private boolean differs(int from, int periods) {
        double ratio = total(from, periods) / (periods * rate);
        return ratio > MATERIAL_CHANGE || ratio < 1 / MATERIAL_CHANGE;
    }

    private double total(int from, int periods) {
        double sum = 0;
        for (int ahead = from; ahead < from + periods; ahead++) {
            sum += forecast.mean(ahead);
        }
        return sum;
    }

    private Optional<Levels> solve(int orderingPeriods) {
        boolean counted = item.counted();
        var periods = new IndependentPeriods(forecast, item.protection());
        double largest = total(leadTime, orderingPeriods) / CYCLES;
        Grid grid = Grid.of(Math.max(periods.sd() / STEPS_PER_SD, Math.max(rate, largest) / STEPS_PER_ORDER), counted);
        // A lead time's part period comes first, so that the later periods line up with the order's arrival.
        double offset = item.protection().leadTime() - leadTime;
        List<Demand> demands = IntStream.range(0, leadTime + orderingPeriods)
                .<Demand>mapToObj(t -> grid.table(periods.between(Math.max(0, t + offset), t + 1 + offset), 0))
                .toList();
        var problem = FiniteHorizonProblem.builder()
                .demands(demands)
                .leadTime(leadTime)
                .holdingCost(item.costs().holdingCost())
                .shortageCost(item.costs().goal().value())
                .fixedCost(item.costs().fixedCost() / grid.step());
        FiniteHorizonPolicy policy =
                new FiniteHorizonSolver().solve(problem.build()).policy();
        double level = grid.step() * policy.orderUpToLevels().get(0);
        if (level < 0) {
            return Optional.empty();
        }
        // The point at which ordering starts to pay lies between the solver's reorder point and the next step.
        double point = grid.step() * (policy.reorderPoints().get(0) + 0.5);
        if (item.costs().fixedCost() == 0) {
            return level < steady.orderUpTo()
                    ? Optional.of(new Levels(counted ? level - 1 : level, level))
                    : Optional.empty();
        }
        return Optional.of(
                new Levels(counted ? Math.min(level - 1, Math.floor(point)) : Math.min(level, point), level));
    }
}
