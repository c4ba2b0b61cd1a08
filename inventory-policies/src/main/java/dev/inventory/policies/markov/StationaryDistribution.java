package dev.inventory.policies.markov;

import dev.inventory.api.internal.Search;
import dev.inventory.policies.montecarlo.Totals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** The long-run share of periods in each state under a table of orders, from a start with no stock. */
final class StationaryDistribution {
    /** The total change of the shares in a pass at which they count as settled. */
    private static final double TOLERANCE = 1e-14;

    /** States that the chain has left for good keep a share below this. */
    private static final double NEGLIGIBLE_SHARE = 1e-9;

    /** Once the chain has settled, a share that still loses this much of itself in a pass is what is left of the start. */
    private static final double FADING = 0.05;

    /** About three seconds of products. */
    private static final double MOST_WORK = 3e9;

    private final OrderTable table;
    private final double[] shares;

    private StationaryDistribution(OrderTable table, double[] shares) {
        this.table = table;
        this.shares = shares;
    }

    /** Returns the distribution, or nothing if the chain mixes too slowly to find it. */
    static Optional<StationaryDistribution> of(OrderTable table) {
        Transitions transitions = table.transitions;
        double[] shares = new double[transitions.states()];
        double[] moved = new double[shares.length];
        shares[0] = 1;
        double workPerPass =
                (double) (transitions.process.transitions() + (shares.length + 2L) * ValueIteration.WORK_PER_STATE);
        for (double work = 0; work < MOST_WORK; work += workPerPass) {
            Search.stopIfCancelled();
            for (int state = 0; state < shares.length; state++) {
                if (shares[state] > 0) {
                    transitions.spread(state, table.orders[state], shares[state], moved);
                }
            }
            if (distance(shares, moved) <= TOLERANCE) {
                Arrays.setAll(shares, state -> moved[state] < (1 - FADING) * shares[state] ? 0 : moved[state]);
                return Optional.of(new StationaryDistribution(table, shares));
            }
            blend(shares, moved);
        }
        return Optional.empty();
    }

    /** Returns what is expected of a period, in units. */
    Totals perPeriod() {
        DecisionProcess process = table.transitions.process;
        boolean atOnce = process.system.leadTime() == 0;
        var totals = new Totals();
        process.space.forEach((state, index) -> {
            int order = table.orders[index];
            totals.orders += order > 0 ? shares[index] : 0;
            totals.bought += shares[index] * order * process.demand.step();
            double[] stocked = state.clone();
            stocked[state.length - 1] += atOnce ? order : 0;
            process.addPeriod(stocked, shares[index], totals);
        });
        var mean = new Totals();
        mean.add(totals, 1 / totals.time);
        return mean;
    }

    /** Returns the likeliest states that call for an order, in units and in lexicographic order. */
    List<double[]> likeliestOrdering(int count) {
        DecisionProcess process = table.transitions.process;
        var likeliest = new PriorityQueue<Integer>(Comparator.comparingDouble(state -> shares[state]));
        for (int state = 0; state < shares.length; state++) {
            if (table.orders[state] > 0 && shares[state] > NEGLIGIBLE_SHARE) {
                likeliest.add(state);
                if (likeliest.size() > count) {
                    likeliest.remove();
                }
            }
        }
        List<double[]> states = new ArrayList<>();
        process.space.forEach((state, index) -> {
            if (table.orders[index] > 0 && likeliest.contains(index)) {
                states.add(Arrays.stream(state)
                        .map(steps -> process.wholeIfCounted(steps * process.demand.step()))
                        .toArray());
            }
        });
        return states;
    }

    private static double distance(double[] shares, double[] moved) {
        double distance = 0;
        for (int state = 0; state < shares.length; state++) {
            distance += Math.abs(moved[state] - shares[state]);
        }
        return distance;
    }

    /** Moves the shares towards where they went, and clears that. */
    private static void blend(double[] shares, double[] moved) {
        for (int state = 0; state < shares.length; state++) {
            double share = shares[state] + ValueIteration.DAMPING * (moved[state] - shares[state]);
            shares[state] = share < Double.MIN_NORMAL ? 0 : share; // Subnormal numbers are slow.
            moved[state] = 0;
        }
    }
}
