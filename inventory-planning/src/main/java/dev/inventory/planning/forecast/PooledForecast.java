package dev.inventory.planning.forecast;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import java.util.List;

/**
 * An item's corrected outlook as distributions. Demand with mean m, in one period or over several, has variance
 * φm + κm²: noise that averages out, and an error of level that does not. The two horizons learned give φ and κ.
 */
final class PooledForecast implements Forecast {
    /** Beyond this many periods the mean is carried on at its average. */
    private static final int FARTHEST = 2000;

    /** A wider spread than this only puts more of the mean into a tail that no stock could cover. */
    private static final double WIDEST_VARIATION = 8;

    private final Outlook outlook;
    private final DemandFitter fitter;
    private final int horizon;
    private final double factor;
    private final double noise;
    private final double levelError;

    PooledForecast(Outlook outlook, Correction correction, int horizon, DemandFitter fitter) {
        this.outlook = outlook;
        this.fitter = fitter;
        this.horizon = horizon;
        if (!outlook.varies()) {
            factor = 1;
            noise = 0;
            levelError = 0;
            return;
        }
        Window main = outlook.window(horizon);
        Window other = outlook.window(Horizons.other(horizon));
        factor = correction.meanFactor(main);
        // The squared coefficient of variation is φ/m + κ: a line in 1/m, held to pass through the main window.
        double mainSquare = squaredVariation(correction, main);
        double slope = (squaredVariation(correction, other) - mainSquare) / (main.mean / other.mean - 1);
        double noisePart = Double.isFinite(slope) ? Math.max(0, Math.min(mainSquare, slope)) : mainSquare;
        noise = noisePart * factor * main.mean;
        levelError = mainSquare - noisePart;
    }

    @Override
    public double mean(int ahead) {
        return factor * outlook.mean(ahead);
    }

    @Override
    public Demand period(int ahead) {
        return fit(mean(ahead)).demand();
    }

    @Override
    public Demand total(double periods) {
        return periods == 0 ? period(0).over(0) : fit(totalMean(periods)).demand();
    }

    @Override
    public String distribution() {
        return fit(totalMean(horizon) / horizon).distribution();
    }

    @Override
    public List<String> notes() {
        return new Story(outlook, horizon, factor).notes();
    }

    @Override
    public List<String> explanation() {
        return new Story(outlook, horizon, factor).explanation();
    }

    private double totalMean(double periods) {
        double counted = Math.min(periods, FARTHEST);
        double sum = 0;
        for (int ahead = 0; ahead < counted; ahead++) {
            sum += Math.min(1, counted - ahead) * mean(ahead);
        }
        return sum * (periods / counted);
    }

    private Fit fit(double mean) {
        return fitter.fit(mean, noise * mean + levelError * mean * mean);
    }

    private static double squaredVariation(Correction correction, Window window) {
        double variation = Math.min(WIDEST_VARIATION, Math.exp(correction.logVariation(window)));
        return variation * variation;
    }
}
