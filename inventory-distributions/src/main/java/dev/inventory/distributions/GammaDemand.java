package dev.inventory.distributions;

import dev.inventory.api.Require;
import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.text.internal.Words;
import dev.inventory.distributions.special.SaddlePoint;
import dev.inventory.distributions.special.Tails;
import java.util.random.RandomGenerator;

/** The gamma law with shape (μ / σ)² and scale σ² / μ. */
final class GammaDemand extends MomentDemand {
    /** The series behind the tails take about √shape terms. */
    private static final double LARGEST_SHAPE = 1e12;

    private final double shape;
    private final double scale;

    GammaDemand(double mean, double sd) {
        super(mean, sd);
        shape = (mean / sd) * (mean / sd);
        scale = sd * sd / mean;
        if (!(shape <= LARGEST_SHAPE && shape >= 1 / LARGEST_SHAPE)) {
            throw Require.refusal(
                    "sd",
                    sd,
                    "For gamma it must be within a factor of 1e6 of the mean, " + Words.number(mean)
                            + ". Check it, or use normal.");
        }
    }

    @Override
    DemandDistribution family() {
        return new Gamma();
    }

    @Override
    public double cdf(double x) {
        return Tails.gamma(shape, x / scale).lower();
    }

    @Override
    public double survival(double x) {
        return Tails.gamma(shape, x / scale).upper();
    }

    @Override
    public double expectedShortage(double level) {
        return Math.max(0, (mean - level) * survival(level) + centredTailMean(level));
    }

    @Override
    public double expectedExcess(double level) {
        return Math.max(0, (level - mean) * cdf(level) + centredTailMean(level));
    }

    @Override
    public double secondOrderShortage(double level) {
        return Math.max(0, (mean - level + scale) * expectedShortage(level) + scale * level * survival(level)) / 2;
    }

    @Override
    public Demand over(double periods) {
        return scaledTo(periods);
    }

    @Override
    public boolean isDivisible() {
        return true;
    }

    @Override
    public Demand plus(Demand other) {
        return other instanceof GammaDemand gamma && Math.abs(gamma.scale - scale) <= 1e-14 * scale
                ? over(1 + gamma.mean / mean)
                : super.plus(other);
    }

    @Override
    public double sample(RandomGenerator random) {
        return scale
                * (shape >= 1
                        ? marsagliaTsang(shape, random)
                        : marsagliaTsang(shape + 1, random) * Math.pow(random.nextDouble(), 1 / shape));
    }

    /** Returns E[(D − μ); D &gt; level]. */
    private double centredTailMean(double level) {
        return level <= 0 ? 0 : mean * SaddlePoint.poisson(shape, level / scale);
    }

    private static double marsagliaTsang(double shape, RandomGenerator random) {
        double d = shape - 1.0 / 3;
        while (true) {
            double z = random.nextGaussian();
            double root = 1 + z / Math.sqrt(9 * d);
            double v = root * root * root;
            if (v > 0 && Math.log(random.nextDouble()) < z * z / 2 + d * (1 - v + Math.log(v))) {
                return d * v;
            }
        }
    }
}
