package dev.inventory.planning.forecast;

/** Exponential smoothing with a damped trend, on pooled seasons. */
public final class SmoothingForecaster extends PooledForecaster {
    /** Creates the forecaster, which holds no state. */
    public SmoothingForecaster() {
        super(Recipe.SMOOTHING);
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
