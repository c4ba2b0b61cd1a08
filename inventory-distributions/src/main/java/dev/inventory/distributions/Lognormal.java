package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import java.util.List;
import java.util.Optional;

/** The lognormal distribution. Its sum over several periods has no closed form and is convolved on a grid. */
public final class Lognormal implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Lognormal() {}

    /** Returns demand with the given mean and standard deviation, in units per period. An sd of zero is constant demand. */
    public static Demand of(double mean, double sd) {
        Require.positive("mean", mean);
        return Require.nonNegative("sd", sd) == 0 ? Constant.of(mean) : new LognormalDemand(mean, sd);
    }

    @Override
    public String name() {
        return "lognormal";
    }

    @Override
    public String description() {
        return "Continuous with a long right tail, for erratic demand.";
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
