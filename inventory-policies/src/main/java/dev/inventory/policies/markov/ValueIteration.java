package dev.inventory.policies.markov;

import dev.inventory.api.internal.Search;
import dev.inventory.api.solver.Range;

/**
 * Relative value iteration for the least average cost, with passes under the current orders between the passes that
 * improve them (modified policy iteration). After an improving pass, the least and the greatest change of a value bracket
 * both the optimum and the cost of those orders (Odoni, 1969).
 */
final class ValueIteration {
    /** The share of each change that is applied. Below 1, it lets the values of a periodic chain settle. */
    static final double DAMPING = 0.75;

    private static final double TOLERANCE = 1e-10;
    private static final double ROUNDING = 1e-14;
    private static final int PASSES_PER_ROUND = 8;

    /** About ten seconds of products. */
    private static final double MOST_WORK = 1e10;

    /** The products that a state costs in a pass, apart from its transitions. */
    static final int WORK_PER_STATE = 10;

    private ValueIteration() {}

    static OrderTable optimum(Transitions transitions) {
        int states = transitions.states();
        int[] orders = new int[states];
        double[] values = new double[states];
        double[] updated = new double[states];
        DecisionProcess process = transitions.process;
        double workPerRound = process.work()
                + (PASSES_PER_ROUND + 1.0) * (double) (process.transitions() + (states + 2L) * WORK_PER_STATE);
        for (double work = workPerRound; ; work += workPerRound) {
            Search.stopIfCancelled();
            transitions.improve(orders, values, updated);
            double lower = Double.POSITIVE_INFINITY;
            double upper = Double.NEGATIVE_INFINITY;
            double largest = 0;
            for (int state = 0; state < states; state++) {
                lower = Math.min(lower, updated[state] - values[state]);
                upper = Math.max(upper, updated[state] - values[state]);
                largest = Math.max(largest, Math.abs(updated[state]));
            }
            boolean settled = upper - lower <= TOLERANCE * Math.abs(upper) + ROUNDING * largest;
            if (settled || work > MOST_WORK) {
                return new OrderTable(transitions, orders, settled ? null : new Range(Math.max(0, lower), upper));
            }
            blend(values, updated);
            for (int pass = 0; pass < PASSES_PER_ROUND; pass++) {
                transitions.follow(orders, values, updated);
                blend(values, updated);
            }
        }
    }

    /** Moves the values towards their update, keeping that of the empty state at zero. */
    private static void blend(double[] values, double[] updated) {
        double gain = updated[0];
        for (int state = 0; state < values.length; state++) {
            values[state] += DAMPING * (updated[state] - gain - values[state]);
        }
    }
}
