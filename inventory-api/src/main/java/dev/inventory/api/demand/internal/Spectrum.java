package dev.inventory.api.demand.internal;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/**
 * The discrete Fourier transform of a real sequence. For probabilities it is the generating function on the unit circle,
 * so a sum of independent quantities is a product. Indices wrap around at the size, a power of two. Immutable.
 */
public final class Spectrum {
    private static final double NEGLIGIBLE = 1e-20;

    private final double[] real;
    private final double[] imaginary;

    private Spectrum(double[] real, double[] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns the smallest size that holds the given number of points. */
    public static int sizeFor(double points) {
        return Integer.highestOneBit((int) Math.ceil(Math.max(2, points)) - 1) * 2;
    }

    /** Transforms a sequence whose first value has the given index. */
    public static Spectrum of(long first, double[] values, int size) {
        Search.stopIfCancelled();
        double[][] data = new double[2][size];
        for (int i = 0; i < values.length; i++) {
            data[0][Math.floorMod(first + i, size)] += values[i];
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        return new Spectrum(data[0], data[1]);
    }

    /** Returns the product of one or more transforms of one size, which is the transform of their convolution. */
    public static Spectrum product(List<Spectrum> factors) {
        var product = new Spectrum(
                factors.get(0).real.clone(), factors.get(0).imaginary.clone());
        int half = product.real.length / 2;
        for (Spectrum factor : factors.subList(1, factors.size())) {
            for (int k = 0; k <= half; k++) {
                double x = product.real[k] * factor.real[k] - product.imaginary[k] * factor.imaginary[k];
                product.imaginary[k] = product.real[k] * factor.imaginary[k] + product.imaginary[k] * factor.real[k];
                product.real[k] = x;
            }
        }
        for (int k = 1; k < half; k++) {
            product.setConjugatePair(k, product.real[k], product.imaginary[k]);
        }
        return product;
    }

    /** Returns Σ P(N = n) φⁿ, the transform of the sum of a random number N of copies. */
    public Spectrum compounded(ProbabilityTable count) {
        double[] weights = count.probabilities();
        double fewest = (double) count.first();
        var sum = blank();
        for (int k = 0; k <= real.length / 2; k++) {
            double modulus = Math.pow(real[k] * real[k] + imaginary[k] * imaginary[k], fewest / 2);
            if (modulus < NEGLIGIBLE) {
                continue;
            }
            double angle = fewest * Math.atan2(imaginary[k], real[k]);
            double x = modulus * Math.cos(angle);
            double y = modulus * Math.sin(angle);
            double sumX = 0;
            double sumY = 0;
            for (int n = 0; n < weights.length && Math.abs(x) + Math.abs(y) > NEGLIGIBLE; n++) {
                sumX += weights[n] * x;
                sumY += weights[n] * y;
                double nextX = x * real[k] - y * imaginary[k];
                y = x * imaginary[k] + y * real[k];
                x = nextX;
            }
            sum.setConjugatePair(k, sumX, sumY);
        }
        return sum;
    }

    /** Returns the principal logarithm. */
    public Spectrum log() {
        var log = blank();
        for (int k = 0; k <= real.length / 2; k++) {
            log.setConjugatePair(k, Math.log(Math.hypot(real[k], imaginary[k])), Math.atan2(imaginary[k], real[k]));
        }
        return log;
    }

    /** Returns the exponential. */
    public Spectrum exp() {
        var exp = blank();
        for (int k = 0; k <= real.length / 2; k++) {
            double modulus = Math.exp(real[k]);
            exp.setConjugatePair(k, modulus * Math.cos(imaginary[k]), modulus * Math.sin(imaginary[k]));
        }
        return exp;
    }

    /** Returns the sequence, from index zero. */
    public double[] values() {
        double[][] data = {real.clone(), imaginary.clone()};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        return data[0];
    }

    /** Returns part of a sequence that is never negative, with the rounding noise around its zeros removed. */
    public double[] probabilities(long first, int length) {
        double[] all = Convolution.withoutNoise(values());
        double[] part = new double[length];
        Arrays.setAll(part, i -> all[Math.floorMod(first + i, all.length)]);
        return part;
    }

    /** Returns values[k] e<sup>−decay × k</sup>. This exponential tilting commutes with convolution. */
    public static double[] tilted(double[] values, double decay) {
        double[] tilted = new double[values.length];
        Arrays.setAll(tilted, k -> values[k] == 0 ? 0 : values[k] * Math.exp(-decay * k));
        return tilted;
    }

    private Spectrum blank() {
        return new Spectrum(new double[real.length], new double[real.length]);
    }

    /** The transform of a real sequence has conjugate values at k and −k. */
    private void setConjugatePair(int k, double x, double y) {
        int mirror = (real.length - k) % real.length;
        real[mirror] = x;
        imaginary[mirror] = -y;
        real[k] = x;
        imaginary[k] = y;
    }
}
