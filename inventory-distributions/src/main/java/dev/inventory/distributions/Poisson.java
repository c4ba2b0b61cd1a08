package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import java.util.List;
import java.util.Optional;

/** The Poisson distribution: P(D = k) = μ<sup>k</sup> e<sup>−μ</sup> / k!. */
public final class Poisson implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Poisson() {}

    /** Returns demand with the given mean, in units per period. */
    public static Demand of(double mean) {
        return new PoissonDemand(Require.nonNegative("mean", mean));
    }

    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public String description() {
        return "Counts, when customers arrive independently and take one unit each.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.number("mean", "units per period"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("mean"));
    }

    @Override
    public Optional<Demand> fit(double mean, double variance) {
        return Optional.of(of(mean));
    }
}
