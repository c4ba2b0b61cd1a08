package dev.inventory.planning.forecast.correction;

import java.io.Serializable;

/** Two linear functions of a forecast's features: one corrects the logarithm of its mean, and one that of its cv. */
public final class Correction implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Bound: neither logarithm moves further than this. */
    private static final double LARGEST = 2;

    /** The mean of each feature. */
    final double[] centre;
    /** A coefficient for each feature, and then a constant. */
    final double[] meanCoefficients;

    final double[] spreadCoefficients;

    /** Starts a correction that changes nothing. */
    Correction(int features) {
        centre = new double[features];
        meanCoefficients = new double[features + 1];
        spreadCoefficients = new double[features + 1];
    }

    /** Returns what the forecast's mean is to be multiplied by. */
    public double meanFactor(HorizonForecast forecast) {
        return Math.exp(forecast.meanScale * apply(meanCoefficients, forecast.features));
    }

    /** Returns the logarithm of the forecast's corrected coefficient of variation. */
    public double logCv(HorizonForecast forecast) {
        return Math.log(forecast.cv()) + apply(spreadCoefficients, forecast.features);
    }

    private double apply(double[] coefficients, double[] features) {
        double sum = coefficients[features.length];
        for (int i = 0; i < features.length; i++) {
            sum += coefficients[i] * (features[i] - centre[i]);
        }
        return Math.max(-LARGEST, Math.min(LARGEST, sum));
    }
}
