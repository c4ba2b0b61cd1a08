package dev.inventory.distributions;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import java.util.List;
import java.util.Optional;

/** Past demand, each observation equally likely. */
public final class Empirical implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Empirical() {}

    /** Returns demand that repeats one of the observations, in units per period. */
    public static Demand of(double... observations) {
        if (observations.length == 0) {
            throw new InvalidInputException("observations", "observations is empty. Give at least one.");
        }
        double[] weights = new double[observations.length];
        for (int i = 0; i < observations.length; i++) {
            Require.nonNegative("observations[" + i + "]", observations[i]);
            weights[i] = 1;
        }
        return FiniteDemand.of(observations, weights);
    }

    @Override
    public String name() {
        return "empirical";
    }

    @Override
    public String description() {
        return "Past observations, each equally likely.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.numbers("observations", "units in each past period"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.numbers("observations"));
    }

    @Override
    public Optional<Demand> fit(double[] observations) {
        return Optional.of(of(observations));
    }
}
