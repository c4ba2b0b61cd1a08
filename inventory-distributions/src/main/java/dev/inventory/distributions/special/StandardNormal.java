package dev.inventory.distributions.special;

import org.hipparchus.special.Erf;

/** The normal law with mean 0 and standard deviation 1. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private StandardNormal() {}

    /** Returns φ(z). */
    public static double density(double z) {
        return Math.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    /** Returns P(Z &gt; z). */
    public static double survival(double z) {
        return Erf.erfc(z / ROOT_TWO) / 2;
    }

    /** Returns E(Z − z)⁺. */
    public static double loss(double z) {
        return Math.max(0, density(z) - z * survival(z));
    }

    /** Returns the z with P(Z &gt; z) = tail. */
    public static double upperQuantile(double tail) {
        if (tail > 0.5) {
            return -upperQuantile(1 - tail);
        }
        if (tail > 1e-3) {
            return ROOT_TWO * Erf.erfcInv(2 * tail);
        }
        // erfcInv starts from 1 − x and so loses small tails. Newton's method on the logarithm does not.
        double z = Math.min(37, Math.sqrt(-2 * Math.log(tail)));
        for (int i = 0; i < 6; i++) {
            double reached = survival(z);
            z = Math.min(38, z + Math.log(reached / tail) * reached / density(z));
        }
        return z;
    }
}
