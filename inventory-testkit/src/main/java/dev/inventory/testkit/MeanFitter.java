package dev.inventory.testkit;

import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Fit;
import java.util.Arrays;

/** Checks what a forecaster asks to be fitted, and gives it the narrowest count with that mean. */
final class MeanFitter implements DemandFitter {
    @Override
    public Fit fit(double[] observations) {
        Checks.holds(
                observations.length > 0 && Arrays.stream(observations).allMatch(units -> units >= 0),
                "it asked to fit " + Arrays.toString(observations));
        return fit(Arrays.stream(observations).average().orElseThrow(), 0);
    }

    @Override
    public Fit fit(double mean, double variance) {
        Checks.holds(
                mean >= 0 && variance >= 0 && Double.isFinite(mean + variance),
                "it asked to fit a mean of " + mean + " and a variance of " + variance);
        double fraction = mean - Math.floor(mean);
        return new Fit("sample", ProbabilityTable.of((long) mean, new double[] {1 - fraction, fraction}));
    }
}
