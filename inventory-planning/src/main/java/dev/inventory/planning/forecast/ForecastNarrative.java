package dev.inventory.planning.forecast;

import dev.inventory.api.diagnostic.Diagnostic;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.text.internal.Words;
import dev.inventory.planning.forecast.series.DemandSeries;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says in plain words how a pooled forecast came about. */
final class ForecastNarrative {

    /** Wording: a season is worth a note when it moves demand by this factor, and a word of explanation by the next. */
    static final double STRIKING = 1.25;

    private static final double NOTICEABLE = 1.03;

    /** Wording: a run of zeros is worth a note when it is this many usual intervals between sales. */
    private static final double LONG_SILENCE = 5;

    /** Wording: the periods within which an event is recent enough for a note. */
    private static final int RECENT = 13;

    /** Wording: the periods that the coming season is compared with. */
    private static final int RECENT_SEASON = 7;

    private final BaselineForecast baseline;
    private final EnsembleFilter filter;
    private final DemandSeries series;
    private final int horizon;
    private final double correction;
    private final List<Diagnostic> seasonality;
    private final List<String> sentences = new ArrayList<>();

    ForecastNarrative(BaselineForecast baseline, int horizon, double correction, List<Diagnostic> seasonality) {
        this.seasonality = seasonality;
        this.baseline = baseline;
        this.horizon = horizon;
        this.correction = correction;
        filter = baseline.filter;
        series = filter.series;
    }

    /** Returns only what stands out. */
    List<Diagnostic> diagnostics() {
        List<Diagnostic> found = new ArrayList<>();
        int age = series.length() - series.launch;
        if (baseline.priorWeight > 0) {
            found.add(ForecastDiagnostics.NEW_ITEM.of());
        } else if (series.launch > 0 && age <= RECENT) {
            found.add(ForecastDiagnostics.RECENT_LAUNCH.of(age));
        }
        double change = filter.index.averageSeason(series.length(), horizon)
                / filter.index.averageSeason(
                        Math.max(0, series.length() - RECENT_SEASON),
                        Math.max(1, Math.min(series.length(), RECENT_SEASON)));
        var doubts = new FirstYearDoubts(baseline);
        Optional<Diagnostic> passing = doubts.passing();
        passing.or(doubts::seasonOrTrend).ifPresent(found::add);
        if (passing.isEmpty() && baseline.rate > 0 && exceeds(change, STRIKING)) {
            found.add((change > 1 ? ForecastDiagnostics.SEASON_RISES : ForecastDiagnostics.SEASON_FALLS)
                    .of(Math.round(100 * Math.abs(change - 1))));
        }
        drivers().forEach((name, factor) -> {
            if (exceeds(factor, STRIKING)) {
                found.add(ForecastDiagnostics.DRIVER.of(name, beside(factor)));
            }
        });
        int censored = outOfStock(RECENT);
        if (censored > 0) {
            found.add(ForecastDiagnostics.RECENT_STOCKOUT.of(censored));
        }
        latestOutlier().ifPresent(found::add);
        longSilence().ifPresent(found::add);
        found.addAll(seasonality);
        return found;
    }

    List<String> explanation() {
        if (series.launch > 0) {
            sentences.add("It first sold " + periods(series.length() - series.launch)
                    + " ago. The time before that is not counted as demand.");
        }
        int censored = outOfStock(series.history.length());
        if (censored > 0) {
            sentences.add("It was out of stock in " + periods(censored)
                    + ", whose sales count only where they are above the forecast.");
        }
        Stream.of(
                        latestOutlier().stream(),
                        longSilence().stream(),
                        seasonality.stream().filter(ForecastDiagnostics::isNarrated))
                .flatMap(found -> found)
                .forEach(found -> sentences.add(found.message()));
        if (baseline.rate > 0) {
            describeRate();
            describeAdjustments();
        }
        return sentences;
    }

    private void describeRate() {
        sentences.add("Seasons aside, it now sells about " + Words.number(baseline.rate, 3) + " a period.");
        if (baseline.priorWeight > 0) {
            sentences.add("It is new, so " + percent(baseline.priorWeight)
                    + " of that rests on the other items of its group.");
        }
        if (baseline.priorWeight < 1) {
            double[] weights = baseline.weights;
            int best = IntStream.range(0, weights.length).reduce(0, (a, b) -> weights[b] > weights[a] ? b : a);
            sentences.add(
                    "The rate blends " + weights.length + " estimates by how well each foretold its past. Most weight, "
                            + percent(weights[best]) + ", goes to " + filter.smoothers[best].describe() + ".");
        }
    }

    private void describeAdjustments() {
        double season = filter.index.averageSeason(series.length(), horizon);
        if (exceeds(season, NOTICEABLE)) {
            sentences.add("The season puts the coming " + periods(horizon) + " " + beside(season) + " an average one.");
        }
        drivers().forEach((name, factor) -> {
            if (exceeds(factor, NOTICEABLE)) {
                sentences.add(
                        ForecastDiagnostics.DRIVER.of(name, beside(factor)).message());
            }
        });
        if (exceeds(correction, NOTICEABLE)) {
            sentences.add("Judging by past forecasts like this one, demand is put " + beside(correction) + " that.");
        }
    }

    /** Returns each driver's mean factor over the horizon. */
    private Map<String, Double> drivers() {
        Map<String, Double> factors = new TreeMap<>();
        for (int ahead = 0;
                ahead < horizon
                        && baseline.rate > 0
                        && !series.history.drivers().names().isEmpty();
                ahead++) {
            filter.drivers
                    .factors(series.length() + ahead)
                    .forEach((name, factor) -> factors.merge(name, factor / horizon, Double::sum));
        }
        factors.remove(Forecast.SEASON);
        return factors;
    }

    private Optional<Diagnostic> latestOutlier() {
        for (int t = series.length() - 1; t >= 0; t--) {
            if (filter.units[t] < series.units[t]) {
                return Optional.of(ForecastDiagnostics.OUTLIER.of(series.units[t], filter.units[t]));
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> longSilence() {
        int silence = filter.features.sinceSale();
        return silence * filter.features.saleShare() >= LONG_SILENCE
                ? Optional.of(ForecastDiagnostics.SILENCE.of(silence))
                : Optional.empty();
    }

    private int outOfStock(int lastPeriods) {
        int end = series.history.length();
        int count = 0;
        for (int t = Math.max(0, end - lastPeriods); t < end; t++) {
            count += series.history.isOutOfStock(t) ? 1 : 0;
        }
        return count;
    }

    static boolean exceeds(double ratio, double factor) {
        return ratio > factor || ratio < 1 / factor;
    }

    static String beside(double ratio) {
        return percent(Math.abs(ratio - 1)) + (ratio > 1 ? " above" : " below");
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    private static String periods(int count) {
        return Words.count(count, "period");
    }
}
