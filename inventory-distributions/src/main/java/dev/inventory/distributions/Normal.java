package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import java.util.List;
import java.util.Optional;

/** The true normal distribution. It warns when over 1% of it lies below zero. */
public final class Normal implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Normal() {}

    /** Returns demand with the given mean and standard deviation, in units per period. An sd of zero is constant demand. */
    public static Demand of(double mean, double sd) {
        Require.nonNegative("mean", mean);
        return Require.nonNegative("sd", sd) == 0 ? Constant.of(mean) : new NormalDemand(mean, sd);
    }

    @Override
    public String name() {
        return "normal";
    }

    @Override
    public String description() {
        return "Symmetric, for steady fast movers.";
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
