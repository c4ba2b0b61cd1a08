package dev.inventory.policies.finitehorizon;

import java.util.Arrays;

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
        long nonZero = Arrays.stream(probabilities)
                .filter(probability -> probability > 0)
                .count();
        return Math.min(probabilities.length, SPARSE * nonZero);
    }

    /**
     * Returns the mean remainder at y − D, for {@code count} points y upwards from {@code from}.
     *
     * @param probabilities of the demands {@code leastDemand}, {@code leastDemand + 1} and so on, in grid steps
     */
    double[] meanRemainder(long from, int count, long leastDemand, double[] probabilities) {
        double[] means = new double[count];
        long shift = from - leastDemand - first;
        if (workPerPoint(probabilities) < probabilities.length) {
            for (int k = 0; k < probabilities.length; k++) {
                for (long i = Math.max(0, k - shift); probabilities[k] > 0 && i < count; i++) {
                    means[(int) i] += probabilities[k] * remainder[(int) (i + shift - k)];
                }
            }
            return means;
        }
        // Zeros on both sides let four neighbouring sums share one pass over the probabilities.
        double[] padded = new double[remainder.length + 6];
        System.arraycopy(remainder, 0, padded, 3, remainder.length);
        for (long i = Math.max(0, -shift); i < count; i += 4) {
            int index = (int) (i + shift);
            double[] sums = fourSums(probabilities, Math.min(probabilities.length, index + 4), padded, index + 3);
            System.arraycopy(sums, 0, means, (int) i, (int) Math.min(4, count - i));
        }
        return means;
    }

    /** Returns Σ weights[k] values[at + j − k] for j from 0 to 3. The sums are independent, so they overlap in the processor. */
    private static double[] fourSums(double[] weights, int terms, double[] values, int at) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        for (int k = 0; k < terms; k++) {
            double weight = weights[k];
            sum0 += weight * values[at - k];
            sum1 += weight * values[at - k + 1];
            sum2 += weight * values[at - k + 2];
            sum3 += weight * values[at - k + 3];
        }
        return new double[] {sum0, sum1, sum2, sum3};
    }
}
