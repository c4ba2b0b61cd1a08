package dev.inventory.planning.forecast;

import static dev.inventory.planning.forecast.ForecastNarrative.STRIKING;
import static dev.inventory.planning.forecast.ForecastNarrative.exceeds;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Warns where a forecast puts a change down to the season, though a single year of history cannot show that it will pass. */
final class FirstYearDoubts {
    /** Wording: a count within this many of a Poisson's sds of its usual sales shows no change. */
    private static final double CHANCE_SDS = 2;

    /** Wording: a peak that an item last showed more periods ago than this, or weeks of days, is over. */
    private static final int SOLD_OUT_WEEKS = 4;

    private static final int WEEK = 7;

    /** Wording: a step in the season matters if it would show in the sales of this share of a year. */
    private static final double MONTH = 1 / 12.0;

    /** Wording: sales must have gone back for this share of a year, since one week may be a holiday's. */
    private static final double FORTNIGHT = 1 / 26.0;

    private final BaselineForecast baseline;
    private final EnsembleFilter filter;
    private final DemandSeries series;

    /** The periods that count as the latest. */
    private final int span;

    FirstYearDoubts(BaselineForecast baseline) {
        this.baseline = baseline;
        filter = baseline.filter;
        series = filter.series;
        span = series.history
                        .periodLength()
                        .filter(period -> period.days() == 1)
                        .isPresent()
                ? WEEK
                : 1;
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

    /** Warns if the item's latest sales show a peak or a slump that is taken to pass, since it may as well last. */
    private Optional<Diagnostic> passingPeak() {
        double sold = latest(span, t -> series.units[t]);
        double seasonal = latest(span, t -> baseline.rate * filter.index.at(t));
        double usual = latest(span, t -> baseline.rate * filter.index.at(t) / filter.index.passing(t));
        boolean shown =
                (sold > usual) == (seasonal > usual) && exceeds(sold / usual, STRIKING) && isBeyondChance(sold, usual);
        return usual > 0 && exceeds(seasonal / usual, STRIKING) && shown
                ? Optional.of((sold > usual ? ForecastDiagnostics.PASSING_PEAK : ForecastDiagnostics.PASSING_SLUMP)
                        .of(Math.round(100 * Math.abs(sold / usual - 1))))
                : Optional.empty();
    }

    /** Warns if the forecast goes back to where the year began, unless the item's latest sales have clearly gone half the way. */
    Optional<Diagnostic> seasonOrTrend() {
        double step = filter.index.stepIntoSecondYear();
        if (!exceeds(step, STRIKING)) {
            return Optional.empty();
        }
        double coming = baseline.rate * filter.index.averageSeason(series.length(), span);
        double perYear = series.history.periodLength().orElseThrow().perYear();
        double monthly = baseline.rate * MONTH * perYear;
        int periods = (int) Math.max(1, Math.round(FORTNIGHT * perYear));
        double sold = latest(periods, t -> series.units[t]);
        double back = latest(periods, t -> coming * filter.index.at(t) / filter.index.season(t));
        boolean goneBack = Math.log(back / sold) / Math.log(step) < 0.5 && isBeyondChance(sold, back / step);
        return isBeyondChance(step * monthly, monthly) && !goneBack
                ? Optional.of(ForecastDiagnostics.SEASON_OR_TREND.of(ForecastNarrative.beside(step)))
                : Optional.empty();
    }

    private boolean isBeyondChance(double sold, double usual) {
        return !series.counted || Math.abs(sold - usual) > CHANCE_SDS * Math.sqrt(Math.max(1, usual));
    }

    /** Sums over the periods up to the item's last known one. */
    private double latest(int periods, IntToDoubleFunction value) {
        // An item may well sell out in a peak.
        int end = series.length();
        while (end > Math.max(0, series.length() - SOLD_OUT_WEEKS * span) && !series.known[end - 1]) {
            end--;
        }
        double sum = 0;
        for (int t = Math.max(0, end - periods); t < end; t++) {
            sum += series.known[t] ? value.applyAsDouble(t) : 0;
        }
        return sum;
    }
}
