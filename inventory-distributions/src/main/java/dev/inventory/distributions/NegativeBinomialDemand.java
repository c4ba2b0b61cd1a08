package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Customers;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DiscreteDemand;
import dev.inventory.api.text.internal.Words;
import dev.inventory.distributions.special.SaddlePoint;
import dev.inventory.distributions.special.Tails;
import java.util.Optional;

/** The negative binomial with real shape r = μ / β and success probability 1 / (1 + β). */
final class NegativeBinomialDemand extends CountDemand {
    private final double shape;
    private final double success;
    private final double failure;

    NegativeBinomialDemand(double mean, double overdispersion) {
        super(mean, overdispersion);
        shape = mean / overdispersion;
        success = 1 / (1 + overdispersion);
        failure = overdispersion / (1 + overdispersion);
    }

    @Override
    public double probability(long units) {
        if (units <= 0) {
            return units < 0 ? 0 : Math.exp(-customerRate());
        }
        return SaddlePoint.beta(shape, (double) units, success, failure) / units;
    }

    @Override
    Tails tails(double k) {
        return k == 0
                ? new Tails(probability(0), -Math.expm1(-customerRate()))
                : Tails.beta(
                        shape,
                        k + 1,
                        success,
                        failure,
                        probability((long) k) * (shape + k) * failure,
                        (mean - k - 1) * success);
    }

    @Override
    public Demand over(double periods) {
        return mean * Require.nonNegative("periods", periods) == 0
                ? new PoissonDemand(0)
                : new NegativeBinomialDemand(mean * periods, overdispersion);
    }

    /** This law is compound Poisson, with order sizes that follow the logarithmic series. */
    @Override
    public Optional<Customers> customers() {
        Demand size = new DiscreteDemand() {
            @Override
            public double probability(long units) {
                return units < 1 ? 0 : Math.pow(failure, (double) units) / (units * Math.log1p(overdispersion));
            }
        };
        return Optional.of(new Customers(customerRate(), size));
    }

    @Override
    public String toString() {
        return "negative-binomial(mean " + Words.number(mean) + ", sd " + Words.number(sd(), 12) + ")";
    }

    private double customerRate() {
        return shape * Math.log1p(overdispersion);
    }
}
