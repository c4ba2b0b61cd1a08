package dev.inventory.planning.forecast.correction;

import java.io.Serializable;

/**
 * Two functions of a forecast's features: one corrects the logarithm of its mean, and one that of its cv. Each is linear in
 * the features and in a shared layer of rectified units, of which a small catalogue has none.
 */
public final class Correction implements Serializable {
    private static final long serialVersionUID = 2L;

    /** Bound: neither logarithm moves further than this. */
    private static final double LARGEST = 2;

    final FeatureScale scale;

    /** For each unit, a weight for each input. */
    final double[][] hidden;

    /** A weight for each input, and then for each unit. */
    final double[] meanWeights;

    final double[] spreadWeights;

    /**
     * A forecast's corrections.
     *
     * @param meanFactor what its mean is to be multiplied by
     * @param logCv the logarithm of its coefficient of variation
     */
    public record Corrected(double meanFactor, double logCv) {}

    /** Starts a correction that changes nothing. */
    Correction(FeatureScale scale, int units) {
        this.scale = scale;
        hidden = new double[units][scale.inputs()];
        meanWeights = new double[scale.inputs() + units];
        spreadWeights = new double[meanWeights.length];
    }

    public Corrected apply(HorizonForecast forecast) {
        return apply(forecast, new double[meanWeights.length]);
    }

    /** Leaves the inputs and the units' values in the given array. */
    Corrected apply(HorizonForecast forecast, double[] values) {
        int inputs = scale.inputs();
        scale.standardize(forecast.features, values);
        for (int unit = 0; unit < hidden.length; unit++) {
            values[inputs + unit] = Math.max(0, dot(hidden[unit], values));
        }
        return new Corrected(
                Math.exp(forecast.meanScale * bounded(dot(meanWeights, values))),
                Math.log(forecast.cv()) + bounded(dot(spreadWeights, values)));
    }

    private static double bounded(double logarithm) {
        return Math.max(-LARGEST, Math.min(LARGEST, logarithm));
    }

    /** Adds four products at a time, so that few additions wait for the one before. */
    private static double dot(double[] weights, double[] values) {
        double sum = 0;
        int i = 0;
        for (; i + 3 < weights.length; i += 4) {
            sum += (weights[i] * values[i] + weights[i + 1] * values[i + 1])
                    + (weights[i + 2] * values[i + 2] + weights[i + 3] * values[i + 3]);
        }
        for (; i < weights.length; i++) {
            sum += weights[i] * values[i];
        }
        return sum;
    }
}
