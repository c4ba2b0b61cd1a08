package dev.inventory.policies.finitehorizon;

import dev.inventory.api.demand.internal.DirectConvolution;

/**
 * The least cost C(x) from some period on, at the grid points x: a straight line, plus a remainder that is zero below
 * {@code first}. The line makes all low positions exact, and spares the sum over large demands.
 */
final class CostToGo {
    /** Visiting only the demands that can occur pays when they are fewer than one in this many. */
    private static final int SPARSE = 3;

    final double intercept;

    /** The line's rise per grid step. */
    final double slope;

    final long first;
    private final double[] remainder;

    CostToGo(double intercept, double slope, long first, double[] remainder) {
        this.intercept = intercept;
        this.slope = slope;
        this.first = first;
        this.remainder = remainder;
    }

    /** Returns the multiplications that {@link #meanRemainder} takes for each point. */
    static long workPerPoint(double[] probabilities) {
        long nonZero = 0;
        for (double probability : probabilities) {
            nonZero += probability > 0 ? 1 : 0;
        }
        return Math.min(probabilities.length, SPARSE * nonZero);
    }

    /**
     * Returns the mean remainder at y − D, for {@code count} points y upwards from {@code from}.
     *
     * @param probabilities of the demands {@code leastDemand}, {@code leastDemand + 1} and so on, in grid steps
     */
    double[] meanRemainder(long from, int count, long leastDemand, double[] probabilities) {
        long shift = from - leastDemand - first;
        return shift + count <= 0
                ? new double[count]
                : DirectConvolution.of(probabilities, remainder, Math.toIntExact(shift), count);
    }
}
