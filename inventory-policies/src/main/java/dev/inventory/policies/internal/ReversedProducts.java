package dev.inventory.policies.internal;

/** One term of a convolution. */
public final class ReversedProducts {
    private ReversedProducts() {}

    /** Returns Σ a[k] b[top − k], for k from {@code from} and below {@code to}. Four sums shorten the wait on each addition. */
    public static double sum(double[] a, int from, int to, double[] b, int top) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int k = from;
        for (; k < to - 3; k += 4) {
            first += a[k] * b[top - k];
            second += a[k + 1] * b[top - k - 1];
            third += a[k + 2] * b[top - k - 2];
            fourth += a[k + 3] * b[top - k - 3];
        }
        for (; k < to; k++) {
            first += a[k] * b[top - k];
        }
        return (first + second) + (third + fourth);
    }
}
