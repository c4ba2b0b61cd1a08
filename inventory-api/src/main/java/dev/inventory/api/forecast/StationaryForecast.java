package dev.inventory.api.forecast;

import dev.inventory.api.demand.Demand;
import java.util.List;

/** Independent periods that all have the same demand. */
record StationaryForecast(Fit fit) implements Forecast {
    @Override
    public Demand period(int ahead) {
        return fit.demand();
    }

    @Override
    public Demand total(double periods) {
        return fit.demand().over(periods);
    }

    @Override
    public String distribution() {
        return fit.distribution();
    }

    @Override
    public boolean isStationary() {
        return true;
    }

    @Override
    public List<String> explanation() {
        return List.of("Every coming period is taken to be like an average past one.");
    }
}
