package dev.inventory.api.demand;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;

/**
 * A mean and a variance.
 *
 * @param mean units per period
 * @param variance units per period, squared
 */
public record Moments(double mean, double variance) {
    /**
     * Returns the mean and the sample variance (divisor n − 1) of one or more observations. A single observation says
     * nothing of spread, so its variance is taken to equal its mean, as a Poisson's does.
     */
    public static Moments of(double[] observations) {
        if (observations.length == 0) {
            throw new InvalidInputException("observations", "observations is empty. Give at least one.");
        }
        // Summing offsets from the first value makes the variance of equal values exactly zero.
        double offsets = 0;
        for (double observation : observations) {
            offsets += Require.nonNegative("observations", observation) - observations[0];
        }
        double mean = (observations[0] * observations.length + offsets) / observations.length;
        double centre = offsets / observations.length;
        double squares = 0;
        for (double observation : observations) {
            double deviation = observation - observations[0] - centre;
            squares += deviation * deviation;
        }
        return new Moments(mean, observations.length == 1 ? mean : squares / (observations.length - 1));
    }
}
