package dev.inventory.echelon.warehouse;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.demand.ProbabilityTable;
import dev.inventory.api.demand.internal.Grids;
import dev.inventory.api.demand.internal.Quantiles;
import dev.inventory.api.internal.Lazy;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A distribution with a given mean and variance: that of {@code origin + unit * shape}. */
record MomentFit(Demand shape, double origin, double unit) implements OnOrderDistribution {
    private static final double WIDEST_WHOLE_SD = 300;
    private static final int LONGEST_TAIL = 500_000;
    private static final int LONGEST_OWN_TABLE = 20_000;
    private static final double NEGLIGIBLE = 1e-14;

    /** A sum over more periods than this has nearly the same, normal, shape. */
    private static final int MOST_PERIODS = 8;

    /** Chooses distributions that resemble one demand over about a given time. */
    static final class Family {
        private final Demand demand;
        private final double pack;
        private final Lazy<Demand> ownShape;
        private final Lazy<MomentFit> own;

        /** @param step of the lattice on which all demand lies, or zero if there is none */
        Family(Demand demand, double periods, double step) {
            pack = step > 0 ? step : 1;
            this.demand = demand;
            // Halves round up, whatever their rounding error, so that the unit of demand does not matter.
            double whole = Math.floor(periods + 0.5 + 1e-9);
            ownShape = new Lazy<>(() -> demand.over(Math.max(1, Math.min(MOST_PERIODS, whole))));
            own = new Lazy<>(() -> demand.isDivisible()
                            && (!demand.isDiscrete()
                                    || Grids.tableLength(demand.over(periods)) <= pack * LONGEST_OWN_TABLE)
                    ? new MomentFit(demand.over(periods), 0, 1)
                    : fit(demand.mean() * periods, demand.variance() * periods));
        }

        /** Returns the demand over the given time itself, or its fit where the sum has no closed form. */
        MomentFit own() {
            return own.get();
        }

        /** Returns whether some smooth family stands for the demand, so that a fit can be trusted in its tail. */
        boolean isSmooth() {
            return demand.customers().isPresent()
                    || demand.variance() == 0
                    || demand.withMoments(demand.mean(), demand.variance()).isPresent();
        }

        /** Returns whether the family is Poisson or negative binomial, whose fit to a whole sum is good even near zero. */
        boolean isCount() {
            return demand.isDiscrete()
                    && demand.withMoments(demand.mean(), demand.variance()).isPresent();
        }

        /** Takes the demand's own family; else a negative binomial if it has customers; else its own shape, stretched. */
        MomentFit fit(double mean, double variance) {
            if (mean <= 0 || variance <= 1e-18 * mean * mean) {
                return new MomentFit(ProbabilityTable.certain(0), mean, 1);
            }
            Optional<Demand> relative = demand.withMoments(mean, variance);
            if (relative.isPresent()) {
                return new MomentFit(relative.get(), 0, 1);
            }
            if (demand.customers().isPresent() || demand.variance() == 0) {
                double unit = pack * Math.ceil(Math.sqrt(variance) / pack / WIDEST_WHOLE_SD);
                return new MomentFit(table(mean / unit, variance / (unit * mean)), 0, unit);
            }
            double stretch = Math.sqrt(variance) / ownShape.get().sd();
            return new MomentFit(ownShape.get(), mean - stretch * ownShape.get().mean(), stretch);
        }
    }

    @Override
    public double bestLevel(double shortageCost, double holdingCost) {
        return Math.max(0, origin + unit * Quantiles.ofOdds(shape, shortageCost, holdingCost));
    }

    @Override
    public double cdf(double level) {
        // The nudge keeps rounding error from moving a level off a value of discrete demand.
        return shape.cdf(scaled(level * (1 + Quantiles.TIE)));
    }

    @Override
    public double excess(double level) {
        return unit * shape.expectedExcess(scaled(level));
    }

    @Override
    public double shortage(double level) {
        return unit * shape.expectedShortage(scaled(level));
    }

    double mean() {
        return origin + unit * shape.mean();
    }

    double variance() {
        return unit * unit * shape.variance();
    }

    double shortageVariance(double level) {
        return Math.max(0, 2 * unit * unit * shape.secondOrderShortage(scaled(level)) - Math.pow(shortage(level), 2));
    }

    private double scaled(double level) {
        return (level - origin) / unit;
    }

    /** With d the variance over the mean, p(k + 1) / p(k) = (μ + (d − 1) k) / (d (k + 1)). Below d = 1 this is the binomial. */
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
