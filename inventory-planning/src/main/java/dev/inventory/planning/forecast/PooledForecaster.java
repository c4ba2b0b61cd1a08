package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.forecast.smoothing.Ensemble;
import java.util.List;

/** A forecaster that smooths each item's history, and learns seasons and errors from the whole catalogue. */
public abstract class PooledForecaster implements Forecaster {

    /** Bound: the items that are learned from. */
    private static final int SAMPLE_SIZE = 5000;

    private final Ensemble ensemble;

    PooledForecaster(Ensemble ensemble) {
        this.ensemble = ensemble;
    }

    @Override
    public final int sampleSize() {
        return SAMPLE_SIZE;
    }

    @Override
    public final Model learn(List<ForecastRequest> sample) {
        return PooledModel.learn(ensemble, sample);
    }
}
