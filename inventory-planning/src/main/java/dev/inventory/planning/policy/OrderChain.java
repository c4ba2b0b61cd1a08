package dev.inventory.planning.policy;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.planning.item.MarkovChains;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The long-run distribution of the position just after a review, as a height above the reorder point, under any rule for the
 * quantity to order. It is a Markov chain on a grid, which is exact if its step is one counted unit.
 */
final class OrderChain {

    /** Bounds the work, which grows with the cube of the states. */
    private static final int MOST_EXACT_STEPS = 128;

    private static final int STEPS_ON_GRID = 64;

    final double step;

    /** The share of reviews that place an order. */
    final double orders;

    private final double[] heights;
    private final double[] shares;

    /**
     * Solves the chain.
     *
     * @param demand from one review to the next
     * @param lowest the least height after a review, which is zero or less
     * @param cycle the order for a very large demand repeats with this period, which is the pack size
     * @param order the units ordered at a height of zero or less
     */
    OrderChain(Demand demand, boolean counted, double lowest, double highest, double cycle, DoubleUnaryOperator order) {
        double range = highest - lowest;
        step = counted && range <= MOST_EXACT_STEPS ? 1 : range > 0 ? range / STEPS_ON_GRID : 1e-9 * demand.mean();
        // A step stands for the positions just below it, so it is measured from their middle.
        double offset = (step - (counted ? 1 : 0)) / 2;
        int below = (int) Math.ceil(-lowest / step);
        int states = below + (int) Math.ceil((highest + offset) / step) + 1;
        heights = new double[states];
        Arrays.setAll(heights, i -> (i - below) * step - offset);

        double[] sold = sold(demand, 2 * states, (int) Math.max(1, Math.min(states, Math.rint(cycle / step))));
        double[] ordered = new double[states + sold.length];
        Arrays.setAll(ordered, k -> k < states - 1 - below ? 0 : order.applyAsDouble(heights[states - 1] - k * step));
        double[][] moves = new double[states][states];
        double[] ordering = new double[states];
        for (int from = 0; from < states; from++) {
            for (int units = 0; units < sold.length; units++) {
                double quantity = ordered[states - 1 - from + units];
                double to = Math.max(0, Math.min(states - 1, from - units + quantity / step));
                int lower = Math.min((int) to, states - 2);
                moves[from][lower] += sold[units] * (lower + 1 - to);
                moves[from][lower + 1] += sold[units] * (to - lower);
                ordering[from] += quantity > 0 ? sold[units] : 0;
            }
        }
        shares = MarkovChains.stationary(moves);
        orders = IntStream.range(0, states)
                .mapToDouble(i -> shares[i] * ordering[i])
                .sum();
    }

    /** Returns the long-run mean of a function of the position. */
    double mean(double reorderPoint, DoubleUnaryOperator ofPosition) {
        double sum = 0;
        for (int i = 0; i < shares.length; i++) {
            sum += shares[i] > MarkovChains.NEGLIGIBLE
                    ? shares[i] * ofPosition.applyAsDouble(reorderPoint + heights[i])
                    : 0;
        }
        return sum;
    }

    /** Returns the probabilities of a demand in steps. Beyond the given points it is spread evenly over one cycle. */
    private double[] sold(Demand demand, int points, int cycle) {
        double[] own = Grids.probabilities(demand, 0, step, points + 1);
        double[] all = Arrays.copyOf(own, points + cycle);
        Arrays.fill(all, points, all.length, own[points] / cycle);
        return all;
    }
}
