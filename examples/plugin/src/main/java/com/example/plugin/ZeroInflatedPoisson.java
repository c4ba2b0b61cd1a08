package com.example.plugin;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.distributions.Poisson;
import java.util.List;
import java.util.Optional;

/** No demand at all with some probability, and otherwise Poisson demand. */
public final class ZeroInflatedPoisson implements DemandDistribution {
    @Override
    public String name() {
        return "zero-inflated-poisson";
    }

    @Override
    public String description() {
        return "Poisson counts, with extra periods in which nothing sells.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number("zeroProbability", "the chance that a period is idle"),
                Parameter.number("rate", "mean units in a period that is not idle"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("zeroProbability"), parameters.number("rate"));
    }

    /** The mean is (1 − π) λ and the variance is mean × (1 + πλ). */
    @Override
    public Optional<Demand> fit(double mean, double variance) {
        double rate = mean + Math.max(0, variance / mean - 1);
        return Optional.of(of(1 - mean / rate, rate));
    }

    static Demand of(double zeroProbability, double rate) {
        double idle = Require.probability("zeroProbability", zeroProbability);
        ProbabilityTable busy = Poisson.of(Require.nonNegative("rate", rate)).table();
        return new DiscreteDemand() {
            @Override
            public double probability(long units) {
                return (units == 0 ? idle : 0) + (1 - idle) * busy.probability(units);
            }
        };
    }
}
