package dev.inventory.api.demand.internal;

import dev.inventory.api.internal.Search;
import java.util.Arrays;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** Convolution of sequences that are never negative. */
public final class Convolution {
    /** The direct sum keeps every digit of a small tail, so it is worth some milliseconds more than the FFT. */
    private static final long MOST_DIRECT_PRODUCTS = 20_000_000;

    private Convolution() {}

    /** Returns c with c[k] = Σ a[i] b[k − i]. */
    public static double[] of(double[] a, double[] b) {
        return from(0, a, b);
    }

    /** Returns the same without its first few terms. */
    public static double[] from(int first, double[] a, double[] b) {
        Search.stopIfCancelled();
        long overA = nonZero(a) * b.length;
        long overB = nonZero(b) * a.length;
        if (Math.min(overA, overB) > Math.max(MOST_DIRECT_PRODUCTS, 64L * (a.length + b.length))) {
            double[] all = byFft(a, b);
            return first == 0 ? all : Arrays.copyOfRange(all, first, all.length);
        }
        int count = a.length + b.length - 1 - first;
        return overA <= overB ? DirectConvolution.of(a, b, first, count) : DirectConvolution.of(b, a, first, count);
    }

    /** One transform serves both: the square of a + ib has the imaginary part 2ab. */
    private static double[] byFft(double[] a, double[] b) {
        int length = a.length + b.length - 1;
        int size = Integer.highestOneBit(length - 1) * 2;
        double[] real = Arrays.copyOf(a, size);
        double[] imaginary = Arrays.copyOf(b, size);
        double[][] data = {real, imaginary};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < size; k++) {
            double x = real[k];
            double y = imaginary[k];
            real[k] = (x * x - y * y) / 2;
            imaginary[k] = x * y;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return withoutNoise(Arrays.copyOf(imaginary, length));
    }

    /** The true values are never negative, so the most negative one shows the size of the rounding noise. */
    static double[] withoutNoise(double[] values) {
        double noise = 0;
        for (double value : values) {
            noise = Math.max(noise, -2 * value);
        }
        for (int k = 0; k < values.length; k++) {
            values[k] = values[k] > noise ? values[k] : 0;
        }
        return values;
    }

    private static long nonZero(double[] values) {
        long count = 0;
        for (double value : values) {
            count += value == 0 ? 0 : 1;
        }
        return count;
    }
}
