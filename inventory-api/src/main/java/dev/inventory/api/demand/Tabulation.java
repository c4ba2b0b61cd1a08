package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.text.internal.Words;
import java.util.function.LongToDoubleFunction;

/** Finds where discrete demand lives and tabulates it there. */
final class Tabulation {

    private static final int LONGEST_SCAN = 50_000_000;

    /** How far from 1 the probabilities may sum: textbook formulas lose this much at large means. */
    private static final double MASS_TOLERANCE = 1e-6;

    private static final double NEGLIGIBLE = ProbabilityTable.TAIL_MASS / 1e4;

    private Tabulation() {}

    static int requireFits(double values) {
        if (values > Grids.MOST_VALUES) {
            throw Grids.tooWide("The demand");
        }
        return (int) values;
    }

    /** Tabulates from differences of the cdf and the survival function. */
    static ProbabilityTable fromTails(Demand demand) {
        if (!demand.isDiscrete()) {
            throw new InvalidInputException(
                    "demand", "This needs demand in whole numbers. Use a discrete type, such as poisson.");
        }
        double first = demand.quantile(ProbabilityTable.TAIL_MASS);
        double[] weights = new double[requireFits(demand.upperQuantile(ProbabilityTable.TAIL_MASS) - first + 1)];
        double median = demand.quantile(0.5);
        for (int i = 0; i < weights.length; i++) {
            double k = first + i;
            double mass = k <= median ? demand.cdf(k) - demand.cdf(k - 1) : demand.survival(k - 1) - demand.survival(k);
            weights[i] = Math.max(0, mass);
        }
        return ProbabilityTable.of((long) first, weights);
    }

    /** Scans outwards from a start until all the probability is found and both tails have died away. */
    static ProbabilityTable fromProbabilities(LongToDoubleFunction probability, long start) {
        long first = Long.MAX_VALUE;
        long last = Long.MIN_VALUE;
        double mass = 0;
        int quiet = 0;
        for (int distance = 0; !isComplete(mass, quiet); distance++) {
            if (distance > LONGEST_SCAN || mass > 1 + MASS_TOLERANCE) {
                throw new InvalidInputException(
                        "demand",
                        "The demand's probabilities sum to " + Words.number(mass, 7) + " within " + distance
                                + " values of " + start + ". They must sum to 1.");
            }
            quiet++;
            for (long k = start + distance, side = 0; side < 2 && k >= 0; k = start - distance - 1, side++) {
                double p = probability.applyAsDouble(k);
                if (!(p >= 0)) {
                    throw Require.refusal("P(D = " + k + ")", p, "A probability is zero or more.");
                }
                mass += p;
                if (p > NEGLIGIBLE) {
                    first = Math.min(first, k);
                    last = Math.max(last, k);
                    requireFits((double) (last - first + 1));
                    quiet = 0;
                }
            }
        }
        double[] weights = new double[(int) (last - first + 1)];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = probability.applyAsDouble(first + i);
        }
        return ProbabilityTable.of(first, weights);
    }

    /** While some probability is still unseen, a run of zeros may only be the gap between two pack sizes. */
    private static boolean isComplete(double mass, int quiet) {
        double missing = Math.abs(1 - mass);
        return (missing < 1e-13 && quiet > 64) || (missing < MASS_TOLERANCE && quiet > 20_000);
    }
}
