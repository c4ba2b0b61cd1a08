package dev.inventory.planning.forecast.fit;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Fit;
import dev.inventory.distributions.Constant;
import java.util.Optional;

/** Fits the one family that the user named. */
public record FamilyFitter(DemandDistribution family) implements DemandFitter {
    @Override
    public Fit fit(double[] observations) {
        return named(family.fit(observations), "observations");
    }

    @Override
    public Fit fit(double mean, double variance) {
        return named(mean == 0 ? Optional.of(Constant.of(0)) : family.fit(mean, variance), "a mean and a variance");
    }

    private Fit named(Optional<Demand> fitted, String data) {
        return new Fit(
                family.name(),
                fitted.orElseThrow(() -> new InvalidInputException(
                        "distribution",
                        family.name() + " cannot be fitted to " + data
                                + ". Choose another distribution or forecast.")));
    }
}
