package dev.inventory.api.demand;

import dev.inventory.api.Require;
import dev.inventory.api.demand.internal.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * Demand that may take any real value. A subclass gives {@link #cdf} and {@link #survival}; the moments and loss
 * functions come from integrating them, to about ten digits. Override a method where there is a closed form.
 */
public abstract class ContinuousDemand implements Demand {
    private volatile @Nullable TailIntegrals integrals;

    /** For subclasses. */
    protected ContinuousDemand() {}

    @Override
    public final boolean isDiscrete() {
        return false;
    }

    @Override
    public double quantile(double probability) {
        return Quantiles.search(this, Require.share("probability", probability), 1 - probability, 0, 1);
    }

    @Override
    public double upperQuantile(double tail) {
        return Quantiles.search(this, 1 - Require.share("tail", tail), tail, 0, 1);
    }

    @Override
    public double mean() {
        return integrals().mean();
    }

    @Override
    public double variance() {
        return integrals().variance();
    }

    @Override
    public double expectedShortage(double level) {
        return integrals().shortage(level);
    }

    @Override
    public double expectedExcess(double level) {
        return integrals().excess(level);
    }

    @Override
    public double secondOrderShortage(double level) {
        return integrals().secondOrderShortage(level);
    }

    private TailIntegrals integrals() {
        TailIntegrals known = integrals;
        if (known == null) {
            known = new TailIntegrals(this);
            integrals = known;
        }
        return known;
    }
}
