package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import dev.inventory.api.text.internal.Words;
import java.util.List;
import java.util.Optional;

/** The continuous uniform distribution. */
public final class Uniform implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Uniform() {}

    /** Returns demand spread evenly between two bounds, in units per period. */
    public static Demand of(double min, double max) {
        if (Require.nonNegative("min", min) > Require.finite("max", max)) {
            throw Require.refusal("max", max, "Give at least min, which is " + Words.number(min) + ".");
        }
        return min == max ? Constant.of(min) : new UniformDemand(min, max);
    }

    @Override
    public String name() {
        return "uniform";
    }

    @Override
    public String description() {
        return "Continuous, with every value between two bounds equally likely.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number("min", "fewest units per period"), Parameter.number("max", "most units per period"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("min"), parameters.number("max"));
    }

    /** The spread is narrowed where it would reach below zero. */
    @Override
    public Optional<Demand> fit(double mean, double variance) {
        double reach = Math.min(mean, Math.sqrt(3 * variance));
        return Optional.of(of(mean - reach, mean + reach));
    }
}
