package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import java.util.List;
import java.util.Optional;

/** The gamma distribution: continuous, never negative, and closed under sums over any number of periods. */
public final class Gamma implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Gamma() {}

    /** Returns demand with the given mean and standard deviation, in units per period. An sd of zero is constant demand. */
    public static Demand of(double mean, double sd) {
        Require.positive("mean", mean);
        return Require.nonNegative("sd", sd) == 0 ? Constant.of(mean) : new GammaDemand(mean, sd);
    }

    @Override
    public String name() {
        return "gamma";
    }

    @Override
    public String description() {
        return "Continuous and never negative, for fast movers and goods sold by weight.";
    }

    @Override
    public List<Parameter> parameters() {
        return MomentDemand.PARAMETERS;
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("mean"), parameters.number("sd"));
    }

    @Override
    public Optional<Demand> fit(double mean, double variance) {
        return Optional.of(of(mean, Math.sqrt(variance)));
    }
}
