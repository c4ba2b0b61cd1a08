package dev.inventory.planning.forecast.correction;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Centres the features that vary, and holds each within the range that was learned from, so that no correction is extrapolated. */
final class FeatureScale implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Tuned: a feature is divided by twice its sd, but by no less than this, so that one that barely varies counts for little. */
    private static final double LEAST_SPREAD = 0.6;

    private final int[] varying;
    private final double[] centre;
    private final double[] factor;
    private final double[] lowest;
    private final double[] highest;

    /** {@code shares} are the samples' weights, which sum to 1. */
    FeatureScale(List<TrainingSample> samples, double[] shares) {
        lowest = samples.isEmpty()
                ? new double[0]
                : samples.get(0).forecast().features.clone();
        highest = lowest.clone();
        centre = new double[lowest.length];
        factor = new double[lowest.length];
        double[] squares = new double[lowest.length];
        for (int i = 0; i < shares.length; i++) {
            double[] values = samples.get(i).forecast().features;
            for (int k = 0; k < values.length; k++) {
                centre[k] += shares[i] * values[k];
                squares[k] += shares[i] * values[k] * values[k];
                lowest[k] = values[k] < lowest[k] ? values[k] : lowest[k];
                highest[k] = values[k] > highest[k] ? values[k] : highest[k];
            }
        }
        Arrays.setAll(
                factor,
                k -> 1 / Math.max(LEAST_SPREAD, 2 * Math.sqrt(Math.max(0, squares[k] - centre[k] * centre[k]))));
        varying = IntStream.range(0, lowest.length)
                .filter(k -> highest[k] > lowest[k])
                .toArray();
    }

    /** Returns the number of inputs: the features that vary, and a constant. */
    int inputs() {
        return varying.length + 1;
    }

    void standardize(double[] features, double[] inputs) {
        for (int i = 0; i < varying.length; i++) {
            int k = varying[i];
            double value = features[k] < lowest[k] ? lowest[k] : features[k] > highest[k] ? highest[k] : features[k];
            inputs[i] = factor[k] * (value - centre[k]);
        }
        inputs[varying.length] = 1;
    }
}
