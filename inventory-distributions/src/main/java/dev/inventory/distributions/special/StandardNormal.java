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
        double tail = density(z) * MillsRatio.at(Math.abs(z));
        if (z == 0) {
            return 0.5;
        }
        return z > 0 ? tail : 1 - tail;
    }

    /** Returns E(Z − z)⁺. */
    public static double loss(double z) {
        double size = Math.abs(z);
        double density = density(z);
        return Math.max(0, -z) + (density == 0 ? 0 : density * Math.max(0, 1 - size * MillsRatio.at(size)));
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
