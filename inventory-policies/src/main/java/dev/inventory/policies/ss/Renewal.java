package dev.inventory.policies.ss;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Lattice;
import dev.inventory.policies.internal.MemoizedFunction;
import dev.inventory.policies.internal.PositionDistribution;
import dev.inventory.policies.internal.ReversedProducts;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;

/**
 * The renewal weights m(j): the expected number of reviews, between two orders, that leave the position j steps below S. They are
 * computed as far as a search asks for them.
 */
final class Renewal {
    /** Searches take time in proportion to the square of this. */
    private static final int MOST_STEPS = 200_000;

    private final double step;
    private final IntFunction<double[]> firstProbabilities;
    private double[] probabilities = {};
    private double[] weights = {};
    private double[] periods = {0};
    private int known;
    private int smallestMove;
    private int largestMove;
    private double moving;

    private Renewal(double step, IntFunction<double[]> firstProbabilities) {
        this.step = step;
        this.firstProbabilities = firstProbabilities;
    }

    /** Returns the exact weights of demand that lies on the lattice and is not always zero. */
    static Renewal onLattice(Demand demand, Lattice lattice) {
        double step = lattice.step();
        Demand quick = step == 1 ? Grids.tabulatedIfShort(demand) : demand;
        return new Renewal(step, count -> {
            double[] probabilities = new double[count];
            double above = 1;
            for (int k = 0; k < count - 1 && above > 0; k++) {
                double next = quick.survival((k + 0.5) * step);
                probabilities[k] = Math.max(0, above - next);
                above = next;
            }
            probabilities[count - 1] = above;
            return probabilities;
        });
    }

    /** Returns the weights of demand rounded at random, without bias, to multiples of a step. */
    static Renewal onGrid(Demand demand, double step) {
        Demand quick = Grids.tabulatedIfShort(demand);
        return new Renewal(step, count -> Grids.probabilities(quick, 0, step, count));
    }

    double step() {
        return step;
    }

    /** Returns m(j). */
    double weight(int j) {
        extendTo(j + 1);
        return weights[j];
    }

    /** Returns M(n), the expected periods in a cycle that ends once demand reaches n steps. */
    double cycleLength(int steps) {
        extendTo(steps);
        return periods[steps];
    }

    /** Returns Σ m(j) f(top − j) over a cycle of n steps. */
    double total(MemoizedFunction function, long top, int steps) {
        extendTo(steps);
        return function.weighted(weights, steps, top);
    }

    /** Returns the positions of a cycle of n steps down from S. */
    PositionDistribution cycle(double orderUpToLevel, int steps) {
        double length = cycleLength(steps);
        return new PositionDistribution() {
            @Override
            public double average(DoubleUnaryOperator function) {
                double sum = 0;
                for (int j = 0; j < steps; j++) {
                    sum += weights[j] == 0 ? 0 : weights[j] * function.applyAsDouble(orderUpToLevel - j * step);
                }
                return sum / length;
            }

            @Override
            public double lowest() {
                double fall = 0;
                double leaves = moving;
                for (int j = steps - 1; j > 0; j--) {
                    fall += j * weights[j] * Math.max(0, leaves);
                    leaves -= probabilities[steps - j];
                }
                return orderUpToLevel - fall * step;
            }

            @Override
            public Double orderFrequency() {
                return 1 / length;
            }
        };
    }

    /** m(0) = 1 / (1 − p₀), and m(j) = m(0) Σ p(k) m(j − k) over k from 1 to j. */
    private void extendTo(int count) {
        if (count > weights.length) {
            grow(count);
        }
        for (; known < count; known++) {
            double sum = known == 0
                    ? 1
                    : ReversedProducts.sum(
                            probabilities, smallestMove, Math.min(known, largestMove) + 1, weights, known);
            // Weights that have died away would only slow the arithmetic down as subnormal numbers.
            weights[known] = sum < 1e-100 ? 0 : sum / moving;
            periods[known + 1] = periods[known] + weights[known];
        }
    }

    private void grow(int count) {
        if (count > MOST_STEPS) {
            throw new InvalidInputException(
                    "fixedCost",
                    "An order cycle spans more than " + MOST_STEPS
                            + " steps, the limit. Check that the costs are in proportion to each other.");
        }
        int capacity = Math.min(MOST_STEPS, Math.max(64, Math.max(count, 2 * weights.length)));
        probabilities = firstProbabilities.apply(capacity + 1);
        weights = Arrays.copyOf(weights, capacity);
        periods = Arrays.copyOf(periods, capacity + 1);
        moving = 0;
        smallestMove = capacity;
        largestMove = 0;
        for (int k = capacity; k > 0; k--) {
            if (probabilities[k] > 0) {
                moving += probabilities[k];
                smallestMove = k;
                largestMove = Math.max(largestMove, k);
            }
        }
        if (moving == 0) {
            throw new InvalidInputException("demand", "Demand is too rare to compute with. Use a longer period.");
        }
    }
}
