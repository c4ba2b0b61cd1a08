package dev.inventory.policies.markov;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.policies.montecarlo.Totals;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where each state leads if nothing is ordered, and what its period costs. An order of q steps needs no rows of its own:
 * it adds q to the number of the next state, or with no lead time to that of the state which meets demand.
 */
final class Transitions {
    /** Orders whose values differ by less than this share tie, and the smallest is taken. */
    private static final double TIE = 1e-13;

    final DecisionProcess process;
    final double[] periodCosts;
    private final boolean atOnce;
    private final int[] rowStarts;
    private final int[] next;
    private final int[] mostOrders;
    private final double[] orderCosts;

    /** The probability of each value of demand. */
    private final double[] probabilities;

    /** The probability of each value or more, which is that of a row's last outcome. */
    private final double[] tails;

    Transitions(DecisionProcess process) {
        this.process = process;
        StockSystem system = process.system;
        StateSpace space = process.space;
        ProbabilityTable table = process.demand.table();
        atOnce = system.leadTime() == 0;
        probabilities =
                Arrays.stream(process.values).mapToDouble(table::probability).toArray();
        tails = Arrays.stream(process.values)
                .mapToDouble(k -> table.survival(k - 1))
                .toArray();
        orderCosts = IntStream.rangeClosed(0, space.bounds().order())
                .mapToDouble(q -> system.costs().ofOrder(q * process.demand.step()))
                .toArray();
        periodCosts = new double[space.size()];
        mostOrders = new int[space.size()];
        rowStarts = new int[space.size() + 1];
        next = new int[(int) process.transitions()];
        double[] moved = new double[system.slots()];
        space.forEach((state, index) -> {
            int outcomes = process.outcomes(system.onHand(state));
            for (int k = 0; k < outcomes; k++) {
                System.arraycopy(state, 0, moved, 0, moved.length);
                system.sellAndAge(moved, process.values[k]);
                next[rowStarts[index] + k] = space.index(moved);
            }
            rowStarts[index + 1] = rowStarts[index] + outcomes;
            mostOrders[index] = space.mostOrder(state);
            var period = new Totals();
            process.addPeriod(state, 1, period);
            periodCosts[index] = system.costs().of(period);
        });
    }

    int states() {
        return periodCosts.length;
    }

    /** Returns the mean of the values after a period that meets demand from the given state, each shifted by an order. */
    double expected(int row, int shift, double[] values) {
        int start = rowStarts[row];
        int last = rowStarts[row + 1] - start - 1;
        double sum = tails[last] * values[next[start + last] + shift];
        for (int k = 0; k < last; k++) {
            sum += probabilities[k] * values[next[start + k] + shift];
        }
        return sum;
    }

    /** Sets each state's cost of one period and the values after it, under the given orders. */
    void follow(int[] orders, double[] values, double[] into) {
        for (int state = 0; state < into.length; state++) {
            int order = orders[state];
            int row = atOnce ? state + order : state;
            into[state] = orderCosts[order] + periodCosts[row] + expected(row, atOnce ? 0 : order, values);
        }
    }

    /** Sets each state's best order, and the cost of one period and the values after it under that order. */
    void improve(int[] orders, double[] values, double[] into) {
        double[] byOrder = new double[orderCosts.length];
        if (atOnce) {
            Arrays.setAll(into, row -> periodCosts[row] + expected(row, 0, values));
        }
        for (int state = 0; state < into.length; state++) {
            int count = mostOrders[state] + 1;
            if (atOnce) {
                // Only higher states are read, and they have not been overwritten yet.
                System.arraycopy(into, state, byOrder, 0, count);
            } else {
                priceOrders(state, count, values, byOrder);
            }
            int best = 0;
            double least = byOrder[0];
            for (int order = 1; order < count; order++) {
                double cost = orderCosts[order] + byOrder[order];
                if (cost < least - TIE * Math.abs(least)) {
                    least = cost;
                    best = order;
                }
            }
            orders[state] = best;
            into[state] = least;
        }
    }

    /** Adds to a distribution where one state's probability goes in a period. */
    void spread(int state, int order, double probability, double[] into) {
        int row = atOnce ? state + order : state;
        int shift = atOnce ? 0 : order;
        int start = rowStarts[row];
        int last = rowStarts[row + 1] - start - 1;
        for (int k = 0; k < last; k++) {
            into[next[start + k] + shift] += probability * probabilities[k];
        }
        into[next[start + last] + shift] += probability * tails[last];
    }

    private void priceOrders(int state, int count, double[] values, double[] byOrder) {
        Arrays.fill(byOrder, 0, count, periodCosts[state]);
        int start = rowStarts[state];
        int last = rowStarts[state + 1] - start - 1;
        for (int k = 0; k <= last; k++) {
            double probability = k < last ? probabilities[k] : tails[k];
            int base = next[start + k];
            for (int order = 0; order < count; order++) {
                byOrder[order] += probability * values[base + order];
            }
        }
    }
}
