package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.smoothing.Ensemble;

/** Croston's method with the Syntetos-Boylan correction, for intermittent demand. */
public final class SbaForecaster extends PooledForecaster {
    /** Creates the forecaster, which holds no state. */
    public SbaForecaster() {
        super(Ensemble.SBA);
    }

    @Override
    public String name() {
        return "croston-sba";
    }

    @Override
    public String description() {
        return "Croston's method with the Syntetos-Boylan correction, for intermittent demand.";
    }
}
