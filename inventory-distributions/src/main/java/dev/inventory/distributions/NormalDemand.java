package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.text.internal.Words;
import dev.inventory.distributions.special.StandardNormal;
import java.util.List;
import java.util.random.RandomGenerator;

/** The true normal, negative values included. */
final class NormalDemand extends MomentDemand {
    private static final double TOLERABLE_NEGATIVE_SHARE = 0.01;

    NormalDemand(double mean, double sd) {
        super(mean, sd);
    }

    @Override
    DemandDistribution family() {
        return new Normal();
    }

    @Override
    public double cdf(double x) {
        return StandardNormal.survival(-z(x));
    }

    @Override
    public double survival(double x) {
        return StandardNormal.survival(z(x));
    }

    @Override
    public double quantile(double probability) {
        return mean - sd * StandardNormal.upperQuantile(Require.share("probability", probability));
    }

    @Override
    public double upperQuantile(double tail) {
        return mean + sd * StandardNormal.upperQuantile(Require.share("tail", tail));
    }

    @Override
    public double expectedShortage(double level) {
        return sd * StandardNormal.loss(z(level));
    }

    @Override
    public double expectedExcess(double level) {
        return sd * StandardNormal.loss(-z(level));
    }

    @Override
    public double secondOrderShortage(double level) {
        double z = z(level);
        return Math.max(0, variance() * (StandardNormal.survival(z) - z * StandardNormal.loss(z)) / 2);
    }

    @Override
    public Demand over(double periods) {
        return Require.nonNegative("periods", periods) == 0
                ? Constant.of(0)
                : new NormalDemand(mean * periods, sd * Math.sqrt(periods));
    }

    @Override
    public boolean isDivisible() {
        return true;
    }

    @Override
    public Demand plus(Demand other) {
        return other instanceof NormalDemand || other.variance() == 0
                ? new NormalDemand(mean + other.mean(), Math.hypot(sd, other.sd()))
                : super.plus(other);
    }

    @Override
    public double sample(RandomGenerator random) {
        return mean + sd * random.nextGaussian();
    }

    @Override
    public List<String> warnings() {
        double negative = cdf(0);
        return negative <= TOLERABLE_NEGATIVE_SHARE
                ? List.of()
                : List.of(Words.number(100 * negative, 2) + "% of the normal demand (mean " + Words.number(mean, 4)
                        + ", sd " + Words.number(sd, 4)
                        + ") lies below zero. Gamma or negative-binomial would suit better.");
    }

    private double z(double x) {
        return (x - mean) / sd;
    }
}
