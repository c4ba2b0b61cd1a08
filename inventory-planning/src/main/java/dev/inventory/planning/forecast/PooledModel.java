package dev.inventory.planning.forecast;

import dev.inventory.api.InvalidInputException;
import dev.inventory.api.forecast.DemandFitter;
import dev.inventory.api.forecast.Forecast;
import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.forecast.Forecaster;
import dev.inventory.planning.forecast.correction.Correction;
import dev.inventory.planning.forecast.correction.CorrectionLearner;
import dev.inventory.planning.forecast.correction.TrainingSample;
import dev.inventory.planning.forecast.smoothing.Ensemble;
import dev.inventory.planning.work.SharedWork;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** What a {@link PooledForecaster} learned of a catalogue: its patterns, how its pools have lately fared, and its errors. */
final class PooledModel implements Forecaster.Model {
    private static final long serialVersionUID = 2L;

    /** Bound: the item-periods that are learned from. */
    private static final int MOST_PERIODS = 600_000;

    private final Patterns patterns;
    private final Baselines baselines;
    private final Correction correction;

    private PooledModel(Patterns patterns, Baselines baselines, Correction correction) {
        this.patterns = patterns;
        this.baselines = baselines;
        this.correction = correction;
    }

    static PooledModel learn(Ensemble ensemble, List<ForecastRequest> all) {
        List<ForecastRequest> sample = bounded(all);
        Patterns.Learned learned = Patterns.learn(sample);
        Baselines baselines =
                Baselines.learn(ensemble, learned.items(), learned.patterns().periodsPerYear());
        double designEffect = learned.patterns().designEffect();
        List<TrainingSample> samples = RollingOriginSamples.of(learned.items(), baselines, designEffect);
        return new PooledModel(
                learned.patterns(), baselines, CorrectionLearner.learn(samples, ensemble.correctsMean(), designEffect));
    }

    @Override
    public Forecast forecast(ForecastRequest request, DemandFitter fitter) {
        IndexedSeries item = patterns.index(request);
        EnsembleFilter filter = baselines.filter(item);
        filter.advanceTo(item.series().length());
        BaselineForecast baseline = baselines.forecast(filter);
        if (filter.features.periods() == 0 && baseline.priorWeight == 0) {
            throw new InvalidInputException("history", ForecastDiagnostics.NO_RECORD.of());
        }
        return new PooledForecast(
                baseline, correction, TrainingHorizons.main(request), fitter, patterns.doubts(request));
    }

    /** The seasons and the drivers' effects are those of the whole history. All else is as it stood. */
    @Override
    public void hindcast(ForecastRequest request, DemandFitter fitter, int from, ObjIntConsumer<Forecast> each) {
        EnsembleFilter filter = baselines.filter(patterns.index(request));
        int skipped = request.history().length() - filter.series.length();
        for (int origin = Math.max(0, from - skipped); origin < filter.series.length(); origin++) {
            filter.advanceTo(origin);
            if (filter.features.periods() > 0) {
                each.accept(
                        new PooledForecast(
                                baselines.forecast(filter),
                                correction,
                                TrainingHorizons.main(request),
                                fitter,
                                List.of()),
                        skipped + origin);
            }
        }
    }

    @Override
    public Forecaster.Model updated(List<ForecastRequest> sample) {
        return baselines.hasPools()
                ? new PooledModel(
                        patterns, baselines.withSignalsOf(SharedWork.map(bounded(sample), patterns::index)), correction)
                : this;
    }

    private static List<ForecastRequest> bounded(List<ForecastRequest> sample) {
        int items = 0;
        for (long periods = 0; items < sample.size() && periods < MOST_PERIODS; items++) {
            periods += sample.get(items).history().length();
        }
        return sample.subList(0, items);
    }
}
