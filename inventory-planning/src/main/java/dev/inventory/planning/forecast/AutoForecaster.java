package dev.inventory.planning.forecast;

/** Blends smoothing methods, with seasons and errors learned across the catalogue. */
public final class AutoForecaster extends PooledForecaster {
    /** Creates the forecaster, which holds no state. */
    public AutoForecaster() {
        super(Recipe.AUTO);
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
