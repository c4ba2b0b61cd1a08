package dev.inventory.api.demand.internal;

import java.util.Arrays;

/**
 * Convolution by plain sums, arranged for vector instructions. Java 17's compiler vectorizes a loop only if all its arrays
 * share one index, so the values are copied once at each of a few shifts. Each sum takes its terms in the order of the
 * weights, so it has the bits of the textbook's double loop.
 */
public final class DirectConvolution {
    private static final int SHIFTS = 8;

    /** The values taken at a time, so that their shifted copies stay in the first cache. */
    private static final int TILE = 448;

    /** With fewer values or weights than these, copying costs more than it saves (measured). */
    private static final int FEWEST_VALUES = 32;

    private static final int FEWEST_WEIGHTS = 16;

    /** The shifted copies, and then a window on the sums. Allocating them for each call took a third of its time. */
    private static final ThreadLocal<double[][]> SCRATCH =
            ThreadLocal.withInitial(() -> new double[SHIFTS + 1][TILE + SHIFTS]);

    private DirectConvolution() {}

    /** Returns c[k] = Σ weights[i] values[k − i] for {@code count} values of k from {@code first}. All inputs must be finite. */
    public static double[] of(double[] weights, double[] values, int first, int count) {
        double[] sums = new double[count];
        int least = Math.max(0, first - weights.length + 1);
        int end = Math.min(values.length, first + count);
        if (end - least < FEWEST_VALUES || weights.length < FEWEST_WEIGHTS || isSparse(weights)) {
            addOneByOne(weights, values, first, sums);
            return sums;
        }
        int tiles = (end - least + TILE - 1) / TILE;
        int size = (end - least + tiles - 1) / tiles;
        double[] padded = Arrays.copyOf(weights, weights.length + SHIFTS);
        // Later values meet earlier weights.
        for (int to = end; to > least; to -= size) {
            int from = Math.max(least, to - size);
            addTile(padded, shifted(values, from, to), to - from + SHIFTS - 1, from - first, sums);
        }
        return sums;
    }

    private static boolean isSparse(double[] weights) {
        int nonZero = 0;
        for (double weight : weights) {
            nonZero += weight == 0 ? 0 : 1;
        }
        return 3 * nonZero < weights.length;
    }

    private static void addOneByOne(double[] weights, double[] values, int first, double[] sums) {
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            int offset = i - first;
            int end = weight == 0 ? 0 : Math.min(values.length, sums.length - offset);
            for (int j = Math.max(0, -offset); j < end; j++) {
                sums[offset + j] += weight * values[j];
            }
        }
    }

    private static double[][] shifted(double[] values, int from, int to) {
        double[][] shifted = SCRATCH.get();
        for (int shift = 0; shift < SHIFTS; shift++) {
            Arrays.fill(shifted[shift], to - from, to - from + SHIFTS, 0);
            System.arraycopy(values, from, shifted[shift], shift, to - from);
        }
        return shifted;
    }

    /** The tile's first value times the first weight belongs to the sum at {@code origin}. */
    private static void addTile(double[] padded, double[][] shifted, int length, int origin, double[] sums) {
        double[] window = shifted[SHIFTS];
        for (int i = 0; i < padded.length - SHIFTS; i += SHIFTS) {
            int offset = origin + i;
            int from = Math.max(0, -offset);
            int to = Math.min(length, sums.length - offset);
            if (from < to) {
                System.arraycopy(sums, offset + from, window, from, to - from);
                for (int shift = 0; shift < SHIFTS; shift += 4) {
                    addFour(padded, i + shift, shifted, shift, window, from, to);
                }
                System.arraycopy(window, from, sums, offset + from, to - from);
            }
        }
    }

    private static void addFour(
            double[] weights, int at, double[][] shifted, int shift, double[] sums, int from, int to) {
        double w0 = weights[at];
        double w1 = weights[at + 1];
        double w2 = weights[at + 2];
        double w3 = weights[at + 3];
        double[] v0 = shifted[shift];
        double[] v1 = shifted[shift + 1];
        double[] v2 = shifted[shift + 2];
        double[] v3 = shifted[shift + 3];
        for (int j = from; j < to; j++) {
            sums[j] = sums[j] + w0 * v0[j] + w1 * v1[j] + w2 * v2[j] + w3 * v3[j];
        }
    }
}
