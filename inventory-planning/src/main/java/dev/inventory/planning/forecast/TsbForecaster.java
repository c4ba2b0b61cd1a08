package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.smoothing.Ensemble;

/** The Teunter-Syntetos-Babai method, for intermittent demand that may die out. */
public final class TsbForecaster extends PooledForecaster {
    /** Creates the forecaster, which holds no state. */
    public TsbForecaster() {
        super(Ensemble.TSB);
    }

    @Override
    public String name() {
        return "tsb";
    }

    @Override
    public String description() {
        return "The Teunter-Syntetos-Babai method, for intermittent demand that may die out.";
    }
}
