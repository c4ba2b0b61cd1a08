package dev.inventory.distributions.special;

/** Poisson and binomial probabilities for real arguments, in Loader's saddle-point form, which does not cancel. */
public final class SaddlePoint {

    private SaddlePoint() {}

    /** Returns mean<sup>k</sup> e<sup>−mean</sup> / Γ(k + 1). */
    public static double poisson(double k, double mean) {
        if (k == 0 || mean == 0) {
            return k == 0 ? Math.exp(-mean) : 0;
        }
        return Math.exp(-stirlingError(k) - deviance(k, mean)) / Math.sqrt(2 * Math.PI * k);
    }

    /** Returns x<sup>a</sup> y<sup>b</sup> / B(a, b), for a and b above zero and y = 1 − x. */
    public static double beta(double a, double b, double x, double y) {
        double n = a + b;
        double exponent =
                stirlingError(n) - stirlingError(a) - stirlingError(b) - deviance(a, n * x) - deviance(b, n * y);
        return Math.exp(exponent) * Math.sqrt(a * b / (2 * Math.PI * n));
    }

    /** Returns ln Γ(z + 1) less Stirling's approximation to it. */
    private static double stirlingError(double z) {
        if (z < 15) {
            // Γ(z + n + 1) = Γ(z + 1) (z + 1) … (z + n) carries z up to where the series holds.
            double shifted = z;
            double product = 1;
            int n = 0;
            while (shifted < 15) {
                shifted = z + ++n;
                product *= shifted;
            }
            return stirlingError(shifted)
                    + (shifted + 0.5) * Math.log(shifted)
                    - n
                    - Math.log(product)
                    - (z + 0.5) * Math.log(z);
        }
        double w = 1 / (z * z);
        return (1.0 / 12 - w * (1.0 / 360 - w * (1.0 / 1260 - w * (1.0 / 1680 - w / 1188)))) / z;
    }

    /** Returns k ln(k / mean) + mean − k, by a series where its terms would cancel. */
    static double deviance(double k, double mean) {
        double v = (k - mean) / (k + mean);
        if (!(Math.abs(v) < 0.1)) {
            return k * Math.log(k / mean) + mean - k;
        }
        double sum = (k - mean) * v;
        double term = 2 * k * v;
        for (int odd = 3; odd < 20; odd += 2) {
            term *= v * v;
            sum += term / odd;
        }
        return sum;
    }
}
