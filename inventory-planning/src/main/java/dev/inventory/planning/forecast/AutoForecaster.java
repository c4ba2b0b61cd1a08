package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.smoothing.Ensemble;

/** Blends smoothing methods, with seasons and errors learned across the catalogue. */
public final class AutoForecaster extends PooledForecaster {
    /** Creates the forecaster, which holds no state. */
    public AutoForecaster() {
        super(Ensemble.AUTO);
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "Blends smoothing methods, with seasons and errors learned across the catalogue.";
    }
}
