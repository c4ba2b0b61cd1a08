package dev.inventory.policies.markov;

import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A rule that lists an order, in steps, for every state. Any other state gets the order of the nearest, less the stock that
 * it holds beyond the table's bounds.
 */
final class OrderTable implements OrderRule {
    final Transitions transitions;
    final int[] orders;

    /** Bounds on the least cost if the iteration for it did not finish, and otherwise null. */
    final @Nullable Range unsettled;

    OrderTable(Transitions transitions, int[] orders, @Nullable Range unsettled) {
        this.transitions = transitions;
        this.orders = orders;
        this.unsettled = unsettled;
    }

    /** Lists a rule whose orders keep within the process's bounds. */
    static OrderTable of(DecisionProcess process, OrderRule rule) {
        double step = process.demand.step();
        int[] orders = new int[process.space.size()];
        double[] units = new double[process.system.slots()];
        process.space.forEach((state, index) -> {
            Arrays.setAll(units, slot -> state[slot] * step);
            orders[index] = Math.min(process.space.mostOrder(state), (int) Math.rint(rule.order(units) / step));
        });
        return new OrderTable(new Transitions(process), orders, null);
    }

    /** Lists the orders that minimize their fixed cost and the expected cost of the period in which they arrive. */
    static OrderTable myopic(Transitions transitions) {
        int leadTime = transitions.process.system.leadTime();
        double[] costs = leadTime == 0 ? new double[transitions.states()] : transitions.periodCosts;
        for (int ahead = 1; ahead < leadTime; ahead++) {
            Search.stopIfCancelled();
            double[] later = costs;
            costs = IntStream.range(0, later.length)
                    .mapToDouble(state -> transitions.expected(state, 0, later))
                    .toArray();
        }
        int[] orders = new int[costs.length];
        transitions.improve(orders, costs, new double[costs.length]);
        return new OrderTable(transitions, orders, null);
    }

    @Override
    public double order(double[] state) {
        double step = transitions.process.demand.step();
        int index = transitions.process.space.nearest(state, step);
        if (index < 0) {
            return 0;
        }
        double units = Math.max(0, orders[index] - transitions.process.space.cutOff(state, step)) * step;
        double limit = transitions.process.system.maxOrder();
        return units >= limit * (1 - LevelRule.ROUNDING) ? limit : transitions.process.wholeIfCounted(units);
    }

    /** Returns whether the order in a state was searched for, and not taken from another state. */
    boolean holds(double[] state) {
        DecisionProcess process = transitions.process;
        double step = process.demand.step();
        boolean onPoints =
                Arrays.stream(state).allMatch(units -> Math.abs(Math.IEEEremainder(units, step)) <= 1e-9 * step);
        return process.space.isFull(state, step)
                || (process.space.covers(state, step) && (onPoints || !process.demand.exact()));
    }

    /** Returns whether some order brings the position to its bound. */
    boolean reachesBound() {
        StateSpace space = transitions.process.space;
        boolean[] reached = {false};
        space.forEach((state, index) -> reached[0] |= orders[index] > 0 && orders[index] == space.mostOrder(state));
        return reached[0];
    }
}
