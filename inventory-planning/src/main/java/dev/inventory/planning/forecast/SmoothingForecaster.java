package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.smoothing.Ensemble;

/** Exponential smoothing with a damped trend, on pooled seasons. */
public final class SmoothingForecaster extends PooledForecaster {
    /** Creates the forecaster, which holds no state. */
    public SmoothingForecaster() {
        super(Ensemble.SMOOTHING);
    }

    @Override
    public String name() {
        return "smoothing";
    }

    @Override
    public String description() {
        return "Exponential smoothing with a damped trend, on pooled seasons.";
    }
}
