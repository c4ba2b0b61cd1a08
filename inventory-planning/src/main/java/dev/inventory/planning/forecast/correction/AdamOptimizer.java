package dev.inventory.planning.forecast.correction;

import java.util.function.IntToDoubleFunction;

/** Adam (Kingma and Ba) on the coefficients of a linear function. */
final class AdamOptimizer {

    /** Published: Kingma and Ba's decay of the first moment. Its bias is left uncorrected, which eases the first steps in. */
    private static final double BETA_1 = 0.9;

    /** Tuned: the decay of the second moment. The published 0.999 has a memory longer than most of these runs. */
    private static final double BETA_2 = 0.99;

    private final double[] coefficients;
    private final double[] gradient;
    private final double[] firstMoment;
    private final double[] secondMoment;
    private double biasCorrection;

    AdamOptimizer(double[] coefficients) {
        this.coefficients = coefficients;
        gradient = new double[coefficients.length];
        firstMoment = new double[coefficients.length];
        secondMoment = new double[coefficients.length];
    }

    /** Adds one case, given the derivative of its loss by the function's value. */
    void add(double derivative, double[] inputs) {
        for (int i = 0; i < gradient.length; i++) {
            gradient[i] += derivative * inputs[i];
        }
    }

    /** Moves the coefficients against the cases added since the last step, and towards zero. */
    void step(double learningRate, IntToDoubleFunction ridge) {
        biasCorrection += (1 - BETA_2) * (1 - biasCorrection);
        for (int i = 0; i < coefficients.length; i++) {

            double slope = gradient[i] + ridge.applyAsDouble(i) * coefficients[i];
            firstMoment[i] += (1 - BETA_1) * (slope - firstMoment[i]);
            secondMoment[i] += (1 - BETA_2) * (slope * slope - secondMoment[i]);
            coefficients[i] -= learningRate * firstMoment[i] / (Math.sqrt(secondMoment[i] / biasCorrection) + 1e-8);
            gradient[i] = 0;
        }
    }
}
