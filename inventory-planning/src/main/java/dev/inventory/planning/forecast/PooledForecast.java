package dev.inventory.planning.forecast;

import dev.inventory.api.demand.Demand;
import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Drivers;
import dev.inventory.api.forecast.Fit;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.planning.forecast.correction.Correction;
import dev.inventory.planning.forecast.correction.HorizonForecast;
import dev.inventory.planning.forecast.fit.AutoFitter;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An item's corrected forecast as distributions. Demand with mean m, in one period or over several, has variance
 * φm + κm²: noise that averages out, and an error of level that does not. The two horizons learned give φ and κ.
 */
final class PooledForecast implements Forecast {

    /** Bound: beyond this many periods the mean is carried on at its average. */
    private static final int FARTHEST = 2000;

    /** Bound: a wider spread only puts more of the mean into a tail that no stock could cover. */
    private static final double LARGEST_CV = 8;

    /** Tuned: the largest squared cv, beyond a count's noise, of an item that sells every period. Any wider, it would be forecast to sell nothing much of the time. */
    private static final double WIDEST_REGULAR = 3;

    /** Tuned: a new season may surprise, so the variance beyond a steady item's is doubled, up to this squared cv. That fades evenly over the second year. */
    private static final double UNSEEN_SEASON = 0.25;

    /** Tuned: a count whose variance is within this many times its mean may be a Poisson, and shows no sign of a season. */
    private static final double STEADY_DISPERSION = 2;

    private final BaselineForecast baseline;
    private final DemandFitter fitter;
    private final int horizon;
    private final double factor;
    private final double noise;
    private final double levelError;

    /** Why the forecast has no seasons or leaves out a driver, if it could have had them. */
    private final List<Diagnostic> seasonality;

    PooledForecast(
            BaselineForecast baseline,
            Correction correction,
            int horizon,
            DemandFitter fitter,
            List<Diagnostic> seasonality) {
        this.seasonality = seasonality;
        this.baseline = baseline;

        this.horizon = horizon;
        if (!baseline.varies() || baseline.filter.index.average(baseline.filter.now(), horizon) == 0) {
            factor = 1;
            noise = 0;
            levelError = 0;
            this.fitter = fitter;
            return;
        }
        HorizonForecast main = baseline.total(horizon);
        HorizonForecast other = baseline.total(TrainingHorizons.other(horizon));
        Correction.Corrected corrected = correction.apply(main);
        factor = corrected.meanFactor();
        // The squared coefficient of variation is φ/m + κ: a line in 1/m, held to pass through the main horizon.
        double mainSquare = squaredCv(baseline, main, corrected);
        double slope = other.mean() > 0
                ? (squaredCv(baseline, other, correction.apply(other)) - mainSquare) / (main.mean() / other.mean() - 1)
                : Double.NaN;
        double noisePart = Double.isFinite(slope) ? Math.max(0, Math.min(mainSquare, slope)) : mainSquare;
        noise = noisePart * factor * main.mean();
        double mean = factor * main.mean();
        double steady = baseline.filter.series.counted && mean > 0 ? STEADY_DISPERSION / mean : 0;
        double surprise = Math.max(0, Math.min(mainSquare - steady, UNSEEN_SEASON - mainSquare));
        mainSquare += DemandSeries.untestedShare(baseline.filter.series.history) * surprise;
        levelError = mainSquare - noisePart;
        // Were the family chosen afresh for each horizon, one period could come out wider than two.
        this.fitter = fitter instanceof AutoFitter auto ? auto.consistentWith(mean, mainSquare * mean * mean) : fitter;
    }

    @Override
    public double mean(int ahead) {
        return factor * baseline.mean(ahead);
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
    public Map<String, Double> components(int ahead) {
        int period = baseline.filter.now() + ahead;
        Map<String, Double> factors = new LinkedHashMap<>(Map.of(SEASON, baseline.filter.index.season(period)));
        baseline.filter
                .drivers
                .factors(period)
                .forEach((name, each) -> factors.merge(name, each, (one, other) -> one * other));
        if (baseline.filter.series.isClosed(period)) {
            factors.put(Drivers.CLOSED, 0.0);
        }
        double units = factor * baseline.level(ahead) * baseline.filter.drivers.whenOff(period);
        Map<String, Double> parts = new LinkedHashMap<>(Map.of(BASELINE, units));
        for (var each : factors.entrySet()) {
            parts.merge(each.getKey(), units * (each.getValue() - 1), Double::sum);
            units *= each.getValue();
        }
        return parts;
    }

    @Override
    public double obsolescence() {
        return baseline.filter.belief.dead;
    }

    @Override
    public String distribution() {
        return fit(totalMean(horizon) / horizon).distribution();
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return new ForecastNarrative(baseline, horizon, factor, seasonality).diagnostics();
    }

    @Override
    public List<String> notes() {
        return diagnostics().stream().map(Diagnostic::message).toList();
    }

    @Override
    public List<String> explanation() {
        return new ForecastNarrative(baseline, horizon, factor, seasonality).explanation();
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

    /** The errors of a rate that has since fallen far can imply a spread that the item's recent sales rule out. */
    private static double squaredCv(BaselineForecast baseline, HorizonForecast total, Correction.Corrected corrected) {
        double cv = Math.min(LARGEST_CV, Math.exp(corrected.logCv()));
        double countNoise = baseline.filter.series.counted ? 1 / (corrected.meanFactor() * total.mean()) : 0;
        double share = baseline.filter.features.recentSaleShare();
        return Math.min(cv * cv, countNoise + WIDEST_REGULAR / (share * share));
    }
}
