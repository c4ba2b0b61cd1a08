package dev.inventory.planning.forecast;

import dev.inventory.api.forecast.ForecastRequest;
import dev.inventory.api.internal.Search;
import dev.inventory.planning.forecast.correction.TrainingSample;
import dev.inventory.planning.forecast.series.DemandSeries;
import dev.inventory.planning.work.SharedWork;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Forecasts made from past periods of the sample's items, each beside the demand that followed. */
final class RollingOriginSamples {

    /** Bound: the samples that are kept, on average. */
    private static final int MOST_SAMPLES = 80_000;

    /** Tuned: the share of samples over the protection interval. The rest show how errors grow with the horizon. */
    private static final double MAIN_SHARE = 0.7;

    /** Tuned: a sample weighs 1/√(this × the design effect + its age as a share of the history). */
    private static final double AGE_OFFSET = 0.1;

    private final Baselines baselines;
    private final int items;
    private final double totalSize;
    private final double ageOffset;

    private RollingOriginSamples(List<IndexedSeries> sample, Baselines baselines, double designEffect) {
        this.baselines = baselines;
        items = sample.size();
        totalSize = sample.stream().mapToDouble(RollingOriginSamples::size).sum();
        ageOffset = AGE_OFFSET * Math.max(1, designEffect);
    }

    /** The more the items share their shocks, the less the last few periods say, however many items they have. */
    static List<TrainingSample> of(List<IndexedSeries> sample, Baselines baselines, double designEffect) {
        var samples = new RollingOriginSamples(sample, baselines, designEffect);
        return SharedWork.map(sample.size(), i -> samples.of(sample.get(i), i)).stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Replays an item's history from the start, and keeps its share of samples. */
    private List<TrainingSample> of(IndexedSeries item, int number) {
        Search.stopIfCancelled();
        List<TrainingSample> samples = new ArrayList<>();
        EnsembleFilter filter = baselines.filter(item);
        ForecastRequest request = item.request();
        DemandSeries series = filter.series;
        long seed = new SplittableRandom(
                        request.key().isEmpty() ? number : request.key().hashCode())
                .nextLong();
        int span = series.length() - series.launch;
        int main = Math.min(TrainingHorizons.main(request), Math.max(1, span / 3));
        // Half the samples are shared out evenly and half by size, since the large items carry the cost.
        double share = (1.0 / items + (totalSize > 0 ? size(item) / totalSize : 0)) / 2;
        double chance = Math.min(1, MOST_SAMPLES * share / span);
        for (int origin = series.launch + 1; origin < series.length(); origin++) {
            // Seeded by the item and the date, so that the next period's run keeps nearly the same samples.
            var random = new SplittableRandom(seed + series.start + origin);
            int periods = random.nextDouble() < MAIN_SHARE ? main : TrainingHorizons.other(main);
            double demand = origin + periods <= series.length() ? series.total(origin, periods) : Double.NaN;
            if (Double.isNaN(demand) || random.nextDouble() >= chance) {
                continue;
            }
            filter.advanceTo(origin);
            BaselineForecast baseline = baselines.forecast(filter);
            if (baseline.varies() && filter.index.average(origin, periods) > 0) {
                double age = (double) (series.length() - origin - periods) / series.length();
                samples.add(new TrainingSample(
                        baseline.total(periods),
                        series.counted ? demand + random.nextDouble() - 0.5 : demand,
                        request.fractile(),
                        1 / (chance * Math.sqrt(ageOffset + age)),
                        Math.max(1, chance * main),
                        request.holdingCost()));
            }
        }
        return samples;
    }

    private static double size(IndexedSeries item) {
        return item.series().mean() * item.request().holdingCost();
    }
}
