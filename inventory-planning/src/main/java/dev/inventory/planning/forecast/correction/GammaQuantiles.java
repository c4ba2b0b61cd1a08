package dev.inventory.planning.forecast.correction;

import dev.inventory.distributions.Gamma;
import java.util.Arrays;

/** One quantile of a gamma distribution with mean 1, tabulated by the logarithm of its coefficient of variation. */
final class GammaQuantiles {

    /** Bound: the table runs from a cv of e⁻⁴, or 2%, to one of e², or 7.4. */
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
    double at(double logCv) {
        if (logCv < LOWEST) {
            return 1 + slope(logCv);
        }
        double place = Math.min(POINTS - 1, (logCv - LOWEST) / STEP);
        int i = Math.min(POINTS - 2, (int) place);
        return quantiles[i] + (place - i) * (quantiles[i + 1] - quantiles[i]);
    }

    /** Returns the derivative of {@link #at}. */
    double slope(double logCv) {
        if (logCv < LOWEST) {
            return (quantiles[0] - 1) * Math.exp(logCv - LOWEST);
        }
        int i = Math.min(POINTS - 2, (int) ((logCv - LOWEST) / STEP));
        return (quantiles[i + 1] - quantiles[i]) / STEP;
    }
}
