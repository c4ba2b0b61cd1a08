package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.internal.Quadrature;
import dev.inventory.distributions.special.StandardNormal;
import java.util.random.RandomGenerator;

/** Demand whose logarithm is normal with mean ν and standard deviation τ. */
final class LognormalDemand extends MomentDemand {
    /** Below this τ the closed forms of the losses are small differences of large terms, so they are integrated. */
    private static final double NARROW = 0.01;

    private final double tau;
    private final double median;

    LognormalDemand(double mean, double sd) {
        super(mean, sd);
        tau = Math.sqrt(Math.log1p((sd / mean) * (sd / mean)));
        median = mean * Math.exp(-tau * tau / 2);
    }

    @Override
    DemandDistribution family() {
        return new Lognormal();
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
        return atZ(-StandardNormal.upperQuantile(Require.share("probability", probability)));
    }

    @Override
    public double upperQuantile(double tail) {
        return atZ(StandardNormal.upperQuantile(Require.share("tail", tail)));
    }

    @Override
    public double expectedShortage(double level) {
        if (tau < NARROW && level > mean) {
            return upperMoment(level, 1);
        }
        return Math.max(0, mean * StandardNormal.survival(z(level) - tau) - level * survival(level));
    }

    @Override
    public double expectedExcess(double level) {
        return Math.max(0, level * cdf(level) - mean * StandardNormal.survival(tau - z(level)));
    }

    @Override
    public double secondOrderShortage(double level) {
        if (tau < NARROW && level > 0) {
            return upperMoment(level, 2) / 2;
        }
        double z = z(level);
        double squares = (mean * mean + variance()) * StandardNormal.survival(z - 2 * tau)
                - 2 * level * mean * StandardNormal.survival(z - tau)
                + level * level * StandardNormal.survival(z);
        return Math.max(0, squares) / 2;
    }

    @Override
    public double sample(RandomGenerator random) {
        return atZ(random.nextGaussian());
    }

    /** Returns E[((D − level)⁺)<sup>power</sup>]. */
    private double upperMoment(double level, int power) {
        double z = z(level);
        return Quadrature.integrate(
                u -> Math.pow(level * Math.expm1(tau * (u - z)), power) * StandardNormal.density(u),
                Math.max(z, -10),
                Math.max(z, 0) + 10);
    }

    private double z(double x) {
        return x <= 0 ? Double.NEGATIVE_INFINITY : Math.log(x / median) / tau;
    }

    private double atZ(double z) {
        return median * Math.exp(tau * z);
    }
}
