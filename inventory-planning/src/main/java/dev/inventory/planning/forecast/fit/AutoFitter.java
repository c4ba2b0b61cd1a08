package dev.inventory.planning.forecast.fit;

import dev.inventory.api.demand.DemandDistribution;
import dev.inventory.api.demand.Moments;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Fit;
import dev.inventory.distributions.Constant;
import dev.inventory.distributions.Gamma;
import dev.inventory.distributions.NegativeBinomial;
import dev.inventory.distributions.Normal;
import dev.inventory.distributions.Poisson;

/**
 * Picks the family that suits an item: Poisson for counts, negative binomial for lumps, and normal or gamma for fast
 * movers and goods sold by measure.
 *
 * @param wholeUnits whether the item is counted
 */
public record AutoFitter(boolean wholeUnits) implements DemandFitter {

    /** Bound: from this mean up, one unit is too small to matter and a table of every unit only costs time. */
    private static final double FAST_MOVER = 1000;

    /** Derived: from this mean up, a count with under half the variance of a Poisson is over 4 sds above zero. */
    private static final double STEADY_MOVER = 10;

    /** Derived: at this cv a normal is 10 sds above zero, and a gamma has a skewness of only 0.2. */
    private static final double SYMMETRIC = 0.1;

    /** Tuned: fewer periods than this can look steady by chance. */
    private static final int ENOUGH_PERIODS = 8;

    @Override
    public Fit fit(double[] observations) {
        Moments moments = Moments.of(observations);
        if (wholeUnits && observations.length < ENOUGH_PERIODS) {
            return fit(moments.mean(), Math.max(moments.mean(), moments.variance()));
        }
        return fit(moments.mean(), moments.variance());
    }

    @Override
    public Fit fit(double mean, double variance) {
        return new FamilyFitter(family(mean, variance)).fit(mean, variance);
    }

    /** Returns a fitter that is like this one, but takes demand to be steadier than a Poisson just when the given moments are. */
    public DemandFitter consistentWith(double mean, double variance) {
        boolean steady = family(mean, variance) instanceof Normal;
        return new DemandFitter() {
            @Override
            public Fit fit(double[] observations) {
                return AutoFitter.this.fit(observations);
            }

            @Override
            public Fit fit(double otherMean, double otherVariance) {
                return new FamilyFitter(family(otherMean, otherVariance, steady)).fit(otherMean, otherVariance);
            }
        };
    }

    private DemandDistribution family(double mean, double variance) {
        return family(mean, variance, mean >= STEADY_MOVER && variance < mean / 2);
    }

    private DemandDistribution family(double mean, double variance, boolean steady) {
        if (mean == 0 || variance == 0) {
            return new Constant();
        }
        if (!wholeUnits || mean >= FAST_MOVER) {
            return Math.sqrt(variance) <= SYMMETRIC * mean ? new Normal() : new Gamma();
        }
        if (steady && variance < mean) {
            return new Normal();
        }
        return variance > mean * (1 + 1e-9) ? new NegativeBinomial() : new Poisson();
    }
}
