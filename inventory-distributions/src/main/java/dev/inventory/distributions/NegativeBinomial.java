package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import dev.inventory.api.text.internal.Words;
import java.util.List;
import java.util.Optional;

/** The negative binomial distribution, with any real shape. It becomes the Poisson as its variance falls to its mean. */
public final class NegativeBinomial implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public NegativeBinomial() {}

    /** Returns demand with the given mean and standard deviation, in units per period. The sd is at least √mean. */
    public static Demand of(double mean, double sd) {
        Require.positive("mean", mean);
        if (Require.nonNegative("sd", sd) * sd < mean * (1 - 1e-12)) {
            throw Require.refusal(
                    "sd",
                    sd,
                    "A negative binomial needs at least the square root of its mean, "
                            + Words.number(Math.sqrt(mean), 6) + ". Raise it, or use poisson or normal.");
        }
        return CountDemand.of(mean, sd * sd);
    }

    @Override
    public String name() {
        return "negative-binomial";
    }

    @Override
    public String description() {
        return "Counts that vary more than a Poisson, for lumpy demand.";
    }

    @Override
    public List<Parameter> parameters() {
        return MomentDemand.PARAMETERS;
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("mean"), parameters.number("sd"));
    }

    /** A variance below the mean gives the Poisson, the nearest member. */
    @Override
    public Optional<Demand> fit(double mean, double variance) {
        return Optional.of(CountDemand.of(Require.nonNegative("mean", mean), variance));
    }
}
