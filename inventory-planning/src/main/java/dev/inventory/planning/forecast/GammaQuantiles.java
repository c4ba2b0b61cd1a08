package dev.inventory.planning.forecast;

import dev.inventory.distributions.Gamma;
import java.util.Arrays;

/** One quantile of a gamma distribution with mean 1, tabulated by the logarithm of its coefficient of variation. */
final class GammaQuantiles {
    private static final double LOWEST = -4;
    private static final double STEP = 0.125;
    private static final int POINTS = 49;

    final double fractile;
    private final double[] quantiles = new double[POINTS];

    GammaQuantiles(double fractile) {
        this.fractile = fractile;
        Arrays.setAll(quantiles, i -> Gamma.of(1, Math.exp(LOWEST + i * STEP)).quantile(fractile));
    }

    /** Returns the quantile. Below the table the distribution is as good as normal. */
    double at(double logVariation) {
        if (logVariation < LOWEST) {
            return 1 + slope(logVariation);
        }
        double place = Math.min(POINTS - 1, (logVariation - LOWEST) / STEP);
        int i = Math.min(POINTS - 2, (int) place);
        return quantiles[i] + (place - i) * (quantiles[i + 1] - quantiles[i]);
    }

    /** Returns the derivative of {@link #at}. */
    double slope(double logVariation) {
        if (logVariation < LOWEST) {
            return (quantiles[0] - 1) * Math.exp(logVariation - LOWEST);
        }
        int i = Math.min(POINTS - 2, (int) ((logVariation - LOWEST) / STEP));
        return (quantiles[i + 1] - quantiles[i]) / STEP;
    }
}
