package dev.inventory.planning.forecast;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.api.forecast.History;
import dev.inventory.api.forecast.PeriodLength;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.correction.Correction;
import dev.inventory.planning.forecast.correction.CorrectionLearner;
import dev.inventory.planning.forecast.season.SeasonLearner;
import dev.inventory.planning.forecast.season.SeasonalCycle;
import dev.inventory.planning.forecast.season.SeasonalIndex;
import dev.inventory.planning.forecast.season.SeasonalModel;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.forecast.smoothing.Ensemble;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link PooledForecaster} learned of a catalogue: its seasons, its groups' rates and its errors. */
final class PooledModel implements Forecaster.Model {
    private static final long serialVersionUID = 1L;

    /** Bound: the item-periods that are learned from. */
    private static final int MOST_PERIODS = 600_000;

    /** Bound: leaves the prior some chance of a period without a sale. */
    private static final double LARGEST_SALE_SHARE = 0.9;

    private final Ensemble ensemble;
    private final int usualLength;
    private final double saleShare;
    private final @Nullable PeriodLength period;
    private final ArrayList<SeasonalModel> seasons = new ArrayList<>();
    private final HashMap<List<String>, GroupPrior> priorsByGroup;
    private final Correction correction;

    private PooledModel(Ensemble ensemble, List<ForecastRequest> sample) {
        this.ensemble = ensemble;
        List<History> histories = sample.stream().map(ForecastRequest::history).toList();
        Optional<History> longest = histories.stream().max(Comparator.comparingInt(History::length));
        usualLength = longest.map(History::length).orElse(0);
        period = longest.flatMap(History::periodLength).orElse(null);
        saleShare = saleShare(histories);
        List<DemandSeries> items = histories.stream().map(this::series).toList();
        longest.ifPresent(history -> learnSeasons(items, series(history)));
        priorsByGroup = GroupPrior.byGroup(items);
        var samples = new RollingOriginSamples(items);
        for (int i = 0; i < items.size(); i++) {
            Search.stopIfCancelled();
            samples.add(filter(items.get(i)), prior(histories.get(i)), sample.get(i));
        }
        correction = CorrectionLearner.learn(
                samples.all(), BaselineForecast.featureCount(ensemble), ensemble.correctsMean());
    }

    static PooledModel learn(Ensemble ensemble, List<ForecastRequest> sample) {
        int items = 0;
        for (long periods = 0; items < sample.size() && periods < MOST_PERIODS; items++) {
            periods += sample.get(items).history().length();
        }
        return new PooledModel(ensemble, sample.subList(0, items));
    }

    @Override
    public Forecast forecast(ForecastRequest request, DemandFitter fitter) {
        EnsembleFilter filter = filter(series(request.history()));
        filter.advanceTo(filter.series.length());
        GroupPrior prior = prior(request.history());
        if (filter.features.periods() == 0 && prior == null) {
            throw new InvalidInputException("history", ForecastDiagnostics.NO_RECORD.of());
        }
        return new PooledForecast(
                new BaselineForecast(filter, prior),
                correction,
                TrainingHorizons.main(request),
                fitter,
                MissingCalendar.check(request.history(), period));
    }

    private void learnSeasons(List<DemandSeries> items, DemandSeries longest) {
        for (SeasonalCycle cycle : period == null ? List.<SeasonalCycle>of() : SeasonalCycle.of(period)) {
            if (longest.length() >= cycle.periods()) {
                List<SeasonLearner.Member> members = items.stream()
                        .filter(this::sharesPeriod)
                        .map(series -> new SeasonLearner.Member(series, new SeasonalIndex(series, seasons)))
                        .toList();
                seasons.add(new SeasonLearner(members, longest, cycle).learn());
            }
        }
    }

    private DemandSeries series(History history) {
        return new DemandSeries(history, saleShare, usualLength);
    }

    private boolean sharesPeriod(DemandSeries series) {
        return Objects.equals(series.history.periodLength().orElse(null), period);
    }

    private EnsembleFilter filter(DemandSeries series) {
        return new EnsembleFilter(
                series, new SeasonalIndex(series, sharesPeriod(series) ? seasons : List.of()), ensemble);
    }

    private @Nullable GroupPrior prior(History history) {
        List<String> groups = history.groups();
        GroupPrior finest = null;
        for (int depth = groups.size(); depth > 0 && finest == null; depth--) {
            finest = priorsByGroup.get(groups.subList(0, depth));
        }
        return finest;
    }

    /** Returns the share of periods with a sale, counting from just after each item's first. */
    private static double saleShare(List<History> histories) {
        double sales = 1;
        double periods = 2;
        for (History history : histories) {
            boolean selling = false;
            for (double units : history.observations()) {
                periods += selling ? 1 : 0;
                sales += selling && units > 0 ? 1 : 0;
                selling |= units > 0;
            }
        }
        return Math.min(LARGEST_SALE_SHARE, sales / periods);
    }
}
