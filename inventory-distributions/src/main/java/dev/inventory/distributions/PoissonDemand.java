package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.text.internal.Words;
import dev.inventory.distributions.special.SaddlePoint;
import dev.inventory.distributions.special.Tails;
import java.util.Optional;

/** Customers who arrive independently and take one unit each. */
final class PoissonDemand extends CountDemand {
    PoissonDemand(double mean) {
        super(mean, 0);
    }

    @Override
    public double probability(long units) {
        return units < 0 ? 0 : SaddlePoint.poisson((double) units, mean);
    }

    @Override
    Tails tails(double k) {
        return Tails.gamma(k + 1, mean).swapped();
    }

    @Override
    public Demand over(double periods) {
        return new PoissonDemand(mean * Require.nonNegative("periods", periods));
    }

    @Override
    public Optional<Customers> customers() {
        return Optional.of(new Customers(mean, ProbabilityTable.certain(1)));
    }

    @Override
    public String toString() {
        return "poisson(mean " + Words.number(mean) + ")";
    }
}
