package dev.inventory.distributions;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import dev.inventory.api.text.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A list of values and their probabilities. */
public final class Discrete implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public Discrete() {}

    /** Returns demand that takes each value, in units per period, with its probability. The probabilities sum to 1. */
    public static Demand of(double[] values, double[] probabilities) {
        if (values.length != probabilities.length) {
            throw new InvalidInputException(
                    "probabilities",
                    "There are " + values.length + " values and " + probabilities.length
                            + " probabilities. Give one for each value.");
        }
        for (int i = 0; i < values.length; i++) {
            Require.nonNegative("values[" + i + "]", values[i]);
            Require.probability("probabilities[" + i + "]", probabilities[i]);
        }
        double total = Arrays.stream(probabilities).sum();
        if (Math.abs(total - 1) > 1e-6) {
            throw new InvalidInputException(
                    "probabilities", "The probabilities sum to " + Words.number(total, 9) + ". Make them sum to 1.");
        }
        return FiniteDemand.of(values, probabilities);
    }

    @Override
    public String name() {
        return "discrete";
    }

    @Override
    public String description() {
        return "Listed values with their probabilities, such as demand in packs.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.numbers("values", "units per period"),
                Parameter.numbers("probabilities", "one for each value, summing to 1"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.numbers("values"), parameters.numbers("probabilities"));
    }

    @Override
    public Optional<Demand> fit(double[] observations) {
        return Optional.of(Empirical.of(observations));
    }
}
