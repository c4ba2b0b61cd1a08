package dev.inventory.planning.backtest;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.History;
import java.util.stream.IntStream;

/** How well the forecasts of a replay foretold the demand that their orders had to cover. */
public final class ForecastScore {
    private static final double[] QUANTILES = {0.1, 0.5, 0.9};

    private final History history;
    private final int start;
    private double forecast;
    private double actual;
    private double pinball;
    private double scale;

    /** {@code start} is the first period of the replay. */
    public ForecastScore(History history, int start) {
        this.history = history;
        this.start = start;
    }

    /** Scores the forecast of a total over some periods, unless any of their demand is unknown. */
    public void add(int from, int periods, Demand total) {
        double sold = total(from, periods);
        if (!Double.isNaN(sold)) {
            forecast += total.mean();
            actual += sold;
            for (double share : QUANTILES) {
                double error = sold - Math.max(0, total.quantile(share));
                pinball += Math.max(share * error, (share - 1) * error) / QUANTILES.length;
            }
            scale += naiveError(periods);
        }
    }

    public double forecast() {
        return forecast;
    }

    public double actual() {
        return actual;
    }

    public double pinball() {
        return pinball;
    }

    public double scale() {
        return scale;
    }

    /** The mean error, before the replay, of taking each run of periods to sell what the run before it did. */
    private double naiveError(int periods) {
        return IntStream.iterate(start - periods, from -> from >= periods, from -> from - periods)
                .mapToDouble(from -> Math.abs(total(from, periods) - total(from - periods, periods)))
                .filter(error -> !Double.isNaN(error))
                .average()
                .orElse(0);
    }

    private double total(int from, int periods) {
        double sum = from + periods <= history.length() ? 0 : Double.NaN;
        for (int t = from; t < Math.min(history.length(), from + periods); t++) {
            sum += history.isOutOfStock(t) ? Double.NaN : history.demand(t);
        }
        return sum;
    }
}
