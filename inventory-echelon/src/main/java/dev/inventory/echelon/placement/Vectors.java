package dev.inventory.echelon.placement;

/** Loops over arrays of costs. */
final class Vectors {
    private Vectors() {}

    /** Returns the index of the first least value. */
    static int argMin(double[] values) {
        int best = 0;
        for (int k = 1; k < values.length; k++) {
            if (values[k] < values[best]) {
                best = k;
            }
        }
        return best;
    }

    static double min(double[] values) {
        return values[argMin(values)];
    }

    /** Adds {@code weight} times the terms to the sums. */
    static void add(double[] sums, double weight, double[] terms) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += weight * terms[k];
        }
    }
}
