package com.example.plugin;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Forecasts each item from its last few periods, and learns from the catalogue how many to take. */
public final class MovingAverage implements Forecaster {
    private static final List<Integer> WINDOWS = List.of(4, 8, 13, 26);

    @Override
    public String name() {
        return "moving-average";
    }

    @Override
    public String description() {
        return "The mean and variance of the last periods, over the window that has missed least.";
    }

    @Override
    public int sampleSize() {
        return 1000;
    }

    @Override
    public Model learn(List<ForecastRequest> sample) {
        return new Window(WINDOWS.stream()
                .min(Comparator.comparingDouble(periods -> sample.stream()
                        .mapToDouble(request -> absoluteError(request.history().observations(), periods))
                        .sum()))
                .orElseThrow());
    }

    /** Sums the errors that a window would have made, forecasting each period from those before it. */
    private static double absoluteError(double[] sales, int periods) {
        double error = 0;
        for (int t = 1; t < sales.length; t++) {
            error += Math.abs(sales[t]
                    - Arrays.stream(sales, Math.max(0, t - periods), t)
                            .average()
                            .orElseThrow());
        }
        return error;
    }

    /** What was learned. A model is serializable, so that Spark can send it to its workers. */
    private record Window(int periods) implements Model {
        @Override
        public Forecast forecast(ForecastRequest request, DemandFitter fitter) {
            double[] sales = request.history().observations();
            if (sales.length == 0) {
                // This fails the one item, and the others go on.
                throw new InvalidInputException(
                        "history", "The history has no period with a record. Add at least one.");
            }
            return Forecast.stationary(
                    fitter.fit(Arrays.copyOfRange(sales, Math.max(0, sales.length - periods), sales.length)));
        }
    }
}
