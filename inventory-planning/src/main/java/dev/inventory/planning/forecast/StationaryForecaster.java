package dev.inventory.planning.forecast;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import java.util.List;

/** Takes every coming period to be like an average past one. */
public final class StationaryForecaster implements Forecaster {
    /** Creates the forecaster, which holds no state. */
    public StationaryForecaster() {}

    @Override
    public String name() {
        return "stationary";
    }

    @Override
    public String description() {
        return "Every coming period has the mean and variance of the item's whole history.";
    }

    @Override
    public Model learn(List<ForecastRequest> sample) {
        return (request, fitter) -> {
            double[] observations = request.history().observations();
            if (observations.length == 0) {
                throw new InvalidInputException("history", ForecastDiagnostics.NO_RECORD.of());
            }
            return Forecast.stationary(fitter.fit(observations));
        };
    }
}
