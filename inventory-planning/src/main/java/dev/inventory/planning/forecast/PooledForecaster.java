package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import java.util.List;

/** A forecaster that smooths each item's history, and learns seasons and errors from the whole catalogue. */
public abstract class PooledForecaster implements Forecaster {
    private static final int SAMPLE_SIZE = 5000;

    private final Recipe recipe;

    PooledForecaster(Recipe recipe) {
        this.recipe = recipe;
    }

    @Override
    public final int sampleSize() {
        return SAMPLE_SIZE;
    }

    @Override
    public final Model learn(List<ForecastRequest> sample) {
        return PooledModel.learn(recipe, sample);
    }
}
