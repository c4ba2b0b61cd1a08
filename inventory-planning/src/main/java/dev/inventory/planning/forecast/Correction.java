package dev.inventory.planning.forecast;

import java.io.Serializable;

/** What the catalogue's past errors teach: two linear functions of a window's features, for its mean and its spread. */
final class Correction implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Neither logarithm moves further than this. */
    private static final double LARGEST = 2;

    /** The mean of each feature. */
    final double[] centre;
    /** A coefficient for each feature, and then a constant. */
    final double[] ofMean;

    final double[] ofSpread;

    /** Starts a correction that changes nothing. */
    Correction(int features) {
        centre = new double[features];
        ofMean = new double[features + 1];
        ofSpread = new double[features + 1];
    }

    /** Returns what the window's mean is to be multiplied by. */
    double meanFactor(Window window) {
        return Math.exp(window.latitude * apply(ofMean, window.features));
    }

    /** Returns the logarithm of the window's corrected coefficient of variation. */
    double logVariation(Window window) {
        return Math.log(window.variation) + apply(ofSpread, window.features);
    }

    private double apply(double[] coefficients, double[] features) {
        double sum = coefficients[features.length];
        for (int i = 0; i < features.length; i++) {
            sum += coefficients[i] * (features[i] - centre[i]);
        }
        return Math.max(-LARGEST, Math.min(LARGEST, sum));
    }
}
