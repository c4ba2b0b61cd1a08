package dev.inventory.planning.forecast.fit;

import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Moments;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.History;
import java.util.Arrays;

/** Fits the family that the user named. One that is fitted only to observations gets the item's own, rescaled. */
public record HistoryFitter(DemandDistribution family, History history) implements DemandFitter {
    @Override
    public Fit fit(double[] observations) {
        return new FamilyFitter(family).fit(observations);
    }

    @Override
    public Fit fit(double mean, double variance) {
        if (mean == 0) {
            return new FamilyFitter(family).fit(mean, variance);
        }
        return family.fit(mean, variance)
                .map(demand -> new Fit(family.name(), demand))
                .orElseGet(() -> fit(rescaled(mean, variance)));
    }

    /** Gives the observations the mean, and as nearly the variance as values of zero or more allow. */
    private double[] rescaled(double mean, double variance) {
        double[] observations = history.observations();
        Moments seen = observations.length == 0 ? new Moments(0, 0) : Moments.of(observations);
        if (seen.variance() == 0) {
            return new double[] {mean};
        }
        double stretch = Math.sqrt(variance / seen.variance());
        double[] moved = Arrays.stream(observations)
                .map(units -> Math.max(0, mean + stretch * (units - seen.mean())))
                .toArray();
        double scale = mean / Moments.of(moved).mean();
        boolean counted = history.isInWholeUnits();
        return Arrays.stream(moved)
                .map(units -> counted ? Math.rint(scale * units) : scale * units)
                .toArray();
    }
}
