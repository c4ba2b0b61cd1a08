package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.internal.Quantiles;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A distribution with a given mean and variance.
 *
 * @param counts the distribution, measured in {@code unit}
 * @param unit the units of stock that one of its own stands for
 */
record MomentFit(Demand counts, double unit) {
    /** Where a table stands in for continuous demand, a deviation spans this many of its values. */
    private static final double POINTS_PER_SD = 30;

    private static final double WIDEST_WHOLE_SD = 300;
    private static final int LONGEST_TAIL = 500_000;
    private static final double NEGLIGIBLE = 1e-14;

    /** Takes the relative of the given demand. Without one, takes a binomial, Poisson or negative binomial table. */
    static MomentFit of(Demand like, double mean, double variance) {
        if (mean <= 0 || variance <= 1e-18 * mean * mean) {
            return new MomentFit(ProbabilityTable.certain(mean > 0 ? 1 : 0), mean > 0 ? mean : 1);
        }
        Optional<Demand> relative = like.withMoments(mean, variance);
        if (relative.isPresent()) {
            return new MomentFit(relative.get(), 1);
        }
        double sd = Math.sqrt(variance);
        double unit = like.isDiscrete() ? Math.ceil(sd / WIDEST_WHOLE_SD) : sd / POINTS_PER_SD;
        return new MomentFit(table(mean / unit, variance / (unit * mean)), unit);
    }

    double bestLevel(double shortageCost, double holdingCost) {
        return Math.max(0, unit * Quantiles.ofOdds(counts, shortageCost, holdingCost));
    }

    double cdf(double level) {
        return counts.cdf(level / unit * (1 + Quantiles.TIE));
    }

    double excess(double level) {
        return unit * counts.expectedExcess(level / unit);
    }

    double shortage(double level) {
        return unit * counts.expectedShortage(level / unit);
    }

    double shortageVariance(double level) {
        return Math.max(0, 2 * unit * unit * counts.secondOrderShortage(level / unit) - Math.pow(shortage(level), 2));
    }

    /** All three families have p(k + 1) / p(k) = (μ + (d − 1) k) / (d (k + 1)), where d is the variance over the mean. */
    private static ProbabilityTable table(double mean, double dispersion) {
        DoubleUnaryOperator ratio = k -> Math.max(0, mean + (dispersion - 1) * k) / (dispersion * (k + 1));
        long mode = (long) Math.max(0, mean - dispersion + 1);
        long first = mode;
        double weight = 1;
        while (first > 0 && weight > NEGLIGIBLE) {
            weight /= ratio.applyAsDouble((double) --first);
        }
        DoubleStream.Builder weights = DoubleStream.builder();
        for (long k = first; k <= mode || (weight > NEGLIGIBLE && k < mode + LONGEST_TAIL); k++) {
            weights.add(weight);
            weight *= ratio.applyAsDouble((double) k);
        }
        return ProbabilityTable.of(first, weights.build().toArray());
    }
}
