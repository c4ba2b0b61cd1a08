package dev.inventory.api.forecast;

import dev.inventory.api.InvalidInputException;

/** Fits the family that the user chose with {@code --distribution}, or one that suits the item. */
public interface DemandFitter {
    /**
     * Fits the demand seen in one or more periods.
     *
     * @throws InvalidInputException if the family cannot be fitted to observations
     */
    Fit fit(double[] observations);

    /**
     * Fits a mean and a variance, both zero or more.
     *
     * @throws InvalidInputException if the family cannot be fitted to moments
     */
    Fit fit(double mean, double variance);
}
