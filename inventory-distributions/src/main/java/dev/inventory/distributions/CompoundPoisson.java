package dev.inventory.distributions;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Parameter;
import dev.inventory.api.demand.Parameters;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Lattice;
import java.util.List;
import java.util.Optional;

/** The total that customers ask for when they arrive as a Poisson process and each wants a random whole number. */
public final class CompoundPoisson implements DemandDistribution {
    /** For {@link java.util.ServiceLoader}. Other callers want {@link #of}. */
    public CompoundPoisson() {}

    /** Returns the demand of {@code rate} customers a period, each of whom asks for {@code size} units. */
    public static Demand of(double rate, Demand size) {
        Require.nonNegative("rate", rate);
        if (!size.isDiscrete() || size.cdf(-1) > 0) {
            throw new InvalidInputException(
                    "size", "size is " + size + ". Give a demand in whole numbers, such as discrete.");
        }
        if (rate * size.survival(0) == 0) {
            return Poisson.of(0);
        }
        // Counting in packs keeps the tables short when the pack is large.
        Lattice packs = Lattice.of(size).orElse(Lattice.UNITS);
        ProbabilityTable sizes = packs.tabulate(size);
        double[] weights = sizes.probabilities();
        if (sizes.first() == 0) {
            weights[0] = 0; // Customers who want nothing are no customers.
        }
        return packs.inUnits(
                new CompoundPoissonDemand(rate * size.survival(0), ProbabilityTable.of(sizes.first(), weights)));
    }

    @Override
    public String name() {
        return "compound-poisson";
    }

    @Override
    public String description() {
        return "Customers who arrive independently and each take a random quantity.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number("rate", "customers per period"),
                Parameter.demand("size", "units per customer, a discrete demand"));
    }

    @Override
    public Demand create(Parameters parameters) {
        return of(parameters.number("rate"), parameters.demand("size"));
    }

    /** Order sizes are taken to be geometric. A variance below the mean gives the Poisson. */
    @Override
    public Optional<Demand> fit(double mean, double variance) {
        if (variance <= mean) {
            return Optional.of(Poisson.of(mean));
        }
        double meanSize = (variance / mean + 1) / 2;
        Demand size = CountDemand.of(meanSize - 1, meanSize * (meanSize - 1)).plus(Constant.of(1));
        return Optional.of(of(mean / meanSize, size));
    }
}
