package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import java.util.List;
import java.util.Optional;

/** Demand that is known for certain. */
public final class Constant implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Constant() {}

    /** Returns demand that is always the given units per period. */
    public static Demand of(double value) {
        return FiniteDemand.certain(Require.nonNegative("value", value));
    }

    @Override
    public String name() {
        return "constant";
    }

    @Override
    public String description() {
        return "The same quantity in every period.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.number("value", "units per period"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("value"));
    }

    @Override
    public Optional<Demand> fit(double mean, double variance) {
        return Optional.of(of(mean));
    }
}
