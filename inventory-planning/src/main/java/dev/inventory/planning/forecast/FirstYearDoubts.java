package dev.inventory.planning.forecast;

import static dev.inventory.planning.forecast.ForecastNarrative.STRIKING;
import static dev.inventory.planning.forecast.ForecastNarrative.exceeds;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns where a forecast puts a change down to the season, though a single year of history cannot show that it will pass. */
final class FirstYearDoubts {
    /** Wording: a count within this many of a Poisson's sds of its usual sales shows no peak. */
    private static final double CHANCE_SDS = 2;

    /** Wording: a peak that an item last showed more periods ago than this, or weeks of days, is over. */
    private static final int SOLD_OUT_WEEKS = 4;

    private static final int WEEK = 7;

    /** Wording: a step in the season matters if it would show in the sales of this share of a year. */
    private static final double MONTH = 1 / 12.0;

    private final BaselineForecast baseline;
    private final EnsembleFilter filter;
    private final DemandSeries series;

    FirstYearDoubts(BaselineForecast baseline) {
        this.baseline = baseline;
        filter = baseline.filter;
        series = filter.series;
    }

    /** Warns of a peak or a slump in a history of under a year. */
    Optional<Diagnostic> passing() {
        return soldOnlyInPeak().or(this::passingPeak);
    }

    /** Warns if the item has no record outside a peak, since it is only assumed to have shared that peak. */
    private Optional<Diagnostic> soldOnlyInPeak() {
        DoubleSummaryStatistics index = IntStream.range(0, series.length())
                .filter(t -> series.known[t] && filter.index.at(t) > 0)
                .mapToDouble(filter.index::passing)
                .summaryStatistics();
        return index.getMin() > 1 && index.getAverage() > STRIKING
                ? Optional.of(ForecastDiagnostics.SOLD_ONLY_IN_PEAK.of(Math.round(100 * (1 - 1 / index.getAverage()))))
                : Optional.empty();
    }

    /** Warns if the item's last known period, or week of days, shows a peak or a slump that is taken to pass, since it may as well last. */
    private Optional<Diagnostic> passingPeak() {
        int periods = series.history
                        .periodLength()
                        .filter(period -> period.days() == 1)
                        .isPresent()
                ? WEEK
                : 1;
        double sold = 0;
        double usual = 0;
        double seasonal = 0;
        // An item may well sell out in a peak.
        int end = series.length();
        while (end > Math.max(0, series.length() - SOLD_OUT_WEEKS * periods) && !series.known[end - 1]) {
            end--;
        }
        for (int t = Math.max(0, end - periods); t < end; t++) {
            if (series.known[t]) {
                sold += series.units[t];
                seasonal += baseline.rate * filter.index.at(t);
                usual += baseline.rate * filter.index.at(t) / filter.index.passing(t);
            }
        }
        boolean shown = (sold > usual) == (seasonal > usual)
                && exceeds(sold / usual, STRIKING)
                && (!series.counted || Math.abs(sold - usual) > CHANCE_SDS * Math.sqrt(Math.max(1, usual)));
        return usual > 0 && exceeds(seasonal / usual, STRIKING) && shown
                ? Optional.of((sold > usual ? ForecastDiagnostics.PASSING_PEAK : ForecastDiagnostics.PASSING_SLUMP)
                        .of(Math.round(100 * Math.abs(sold / usual - 1))))
                : Optional.empty();
    }

    /** Warns if the year ended far from where it began, and the forecast goes back there. */
    Optional<Diagnostic> seasonOrTrend() {
        double step = filter.index.stepIntoSecondYear();
        if (!exceeds(step, STRIKING)) {
            return Optional.empty();
        }
        double usual = baseline.rate
                * MONTH
                * series.history.periodLength().orElseThrow().perYear();
        return Math.abs(step - 1) * usual > (series.counted ? CHANCE_SDS * Math.sqrt(usual) : 0)
                ? Optional.of(ForecastDiagnostics.SEASON_OR_TREND.of(ForecastNarrative.beside(step)))
                : Optional.empty();
    }
}
