package dev.inventory.planning.forecast.correction;

import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/**
 * Fits the correction that would have made past orders cheapest. The loss is the newsvendor's cost at each item's own
 * fractile, with terms that also fit the middle of the distribution and its mean. A ridge penalty holds
 * the correction near zero where the samples are few. It is minimized by Adam, on evenly drawn batches.
 */
public final class CorrectionLearner {

    /** Tuned: the samples in one step. */
    private static final int BATCH = 256;

    /** Tuned: one step is taken for every {@link #SAMPLES_PER_STEP} samples, within these two limits. */
    private static final int FEWEST_STEPS = 150;

    private static final int MOST_STEPS = 2400;
    private static final int SAMPLES_PER_STEP = 20;

    /** Tuned: it falls in a straight line to zero. */
    private static final double INITIAL_LEARNING_RATE = 0.015;

    /** Tuned: the weight of the pinball losses at the 50% and 75% quantiles. */
    private static final double MIDDLE_WEIGHT = 1;

    /** Tuned: the weight of the Huber loss on the mean. */
    private static final double MEAN_WEIGHT = 1;

    /** Tuned: the error, in sds, at which the Huber loss turns linear. */
    private static final double LARGEST_ERROR = 10;

    /** Tuned: the prior precision of a coefficient, in independent samples. With fewer than that it grows, as they are then mostly one item's. */
    private static final double PRIOR_SAMPLES = 1000;

    /** Tuned: the penalty that remains in a large catalogue, whose items share their shocks. */
    private static final double LEAST_RIDGE = 0.025;

    /** Tuned: the same two for the weights of the rectified units. */
    private static final double UNIT_PRIOR_SAMPLES = 60;

    private static final double LEAST_UNIT_RIDGE = 0.005;

    /** Tuned: there are this many units from so many independent samples on, and none below that. */
    private static final int UNITS = 32;

    private static final double SAMPLES_FOR_UNITS = 1000;

    /** Bound: the fractiles that are trained on. Few samples lie beyond the higher. */
    private static final double LOWEST_FRACTILE = 0.5;

    private static final double HIGHEST_FRACTILE = 0.995;

    private static final double GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

    private final List<TrainingSample> samples;

    /** The table of each sample's fractile. */
    private final GammaQuantiles[] fractiles;

    private final Correction correction;
    private final boolean correctsMean;
    private final List<GammaQuantiles> middle = List.of(new GammaQuantiles(0.5), new GammaQuantiles(0.75));
    private final double[] cumulativeWeights;
    private final double ridge;
    private final AdamOptimizer mean;
    private final AdamOptimizer spread;
    private final AdamOptimizer[] hidden;
    private final double[] values;
    private final double unitRidge;

    /** Where the last draw fell, as a share of the total weight. */
    private double position;

    private CorrectionLearner(List<TrainingSample> samples, boolean correctsMean, double designEffect) {
        this.samples = samples;
        this.correctsMean = correctsMean;
        fractiles = tabulateFractiles(samples);

        SampleWeights weights = SampleWeights.of(samples);
        cumulativeWeights = weights.values.clone();
        for (int i = 1; i < cumulativeWeights.length; i++) {
            cumulativeWeights[i] += cumulativeWeights[i - 1];
        }
        double independent = weights.independent;
        ridge = LEAST_RIDGE + PRIOR_SAMPLES / independent * (1 + PRIOR_SAMPLES / independent);
        unitRidge = LEAST_UNIT_RIDGE + UNIT_PRIOR_SAMPLES * designEffect / independent;
        correction = new Correction(
                new FeatureScale(
                        samples,
                        Arrays.stream(weights.values)
                                .map(weight -> weight / weights.total)
                                .toArray()),
                independent / designEffect < SAMPLES_FOR_UNITS ? 0 : UNITS);
        mean = new AdamOptimizer(correction.meanWeights);
        spread = new AdamOptimizer(correction.spreadWeights);
        var random = new SplittableRandom(2);
        for (double[] unit : correction.hidden) {
            Arrays.setAll(unit, k -> random.nextGaussian() / Math.sqrt(unit.length));
        }
        hidden = Arrays.stream(correction.hidden).map(AdamOptimizer::new).toArray(AdamOptimizer[]::new);
        values = new double[correction.meanWeights.length];
    }

    /** Returns the correction. With no samples it changes nothing.
     *
     * @param designEffect how many samples it takes to tell as much as one independent one, as items share their shocks
     */
    public static Correction learn(List<TrainingSample> samples, boolean correctsMean, double designEffect) {
        return samples.isEmpty()
                ? new Correction(new FeatureScale(samples, new double[0]), 0)
                : new CorrectionLearner(samples, correctsMean, designEffect).minimize();
    }

    /** Rounds fractiles to quarters in their log odds, so that few tables serve a catalogue in which every item differs. */
    private static GammaQuantiles[] tabulateFractiles(List<TrainingSample> samples) {
        Map<Long, GammaQuantiles> tables = new HashMap<>();
        return samples.stream()
                .map(sample -> Math.max(LOWEST_FRACTILE, Math.min(HIGHEST_FRACTILE, sample.fractile())))
                .map(fractile -> tables.computeIfAbsent(
                        Math.round(4 * Math.log(fractile / (1 - fractile))),
                        quarters -> new GammaQuantiles(1 / (1 + Math.exp(-quarters / 4.0)))))
                .toArray(GammaQuantiles[]::new);
    }

    private Correction minimize() {
        int inputs = correction.scale.inputs();
        IntToDoubleFunction ridges = k -> k < inputs ? ridge : unitRidge;
        int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, samples.size() / SAMPLES_PER_STEP));
        for (int step = 0; step < steps; step++) {
            Search.stopIfCancelled();
            for (int i = 0; i < BATCH; i++) {
                addGradient(draw());
            }
            double learningRate = INITIAL_LEARNING_RATE * (steps - step) / steps;
            mean.step(correctsMean ? learningRate : 0, ridges);
            spread.step(learningRate, ridges);
            for (AdamOptimizer unit : hidden) {
                unit.step(learningRate, k -> unitRidge);
            }
        }
        return correction;
    }

    /** Steps through the weights by the golden ratio, which draws each sample as often as its weight asks. Random draws would add noise to every run. */
    private int draw() {
        position += GOLDEN_RATIO;
        position -= position >= 1 ? 1 : 0;
        int found = Arrays.binarySearch(cumulativeWeights, position * cumulativeWeights[samples.size() - 1]);
        return Math.min(samples.size() - 1, found < 0 ? -found - 1 : found);
    }

    /** Everything is in units of the sample's sd, so that items of any size can be pooled. */
    private void addGradient(int drawn) {
        TrainingSample sample = samples.get(drawn);
        HorizonForecast forecast = sample.forecast();
        Correction.Corrected corrected = correction.apply(forecast, values);
        double expected = corrected.meanFactor() / forecast.cv();
        double logCv = corrected.logCv();
        double demand = sample.demand() / sample.sd();
        double byMean = MEAN_WEIGHT * Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, expected - demand));
        double bySpread = 0;
        for (int k = 0; k <= middle.size(); k++) {
            GammaQuantiles quantiles = k == 0 ? fractiles[drawn] : middle.get(k - 1);
            double fractile = quantiles.fractile;
            double level = quantiles.at(logCv);
            double weight = (k == 0 ? 1 : MIDDLE_WEIGHT) / Math.sqrt(fractile * (1 - fractile));
            double marginalCost = weight * (expected * level > demand ? 1 - fractile : -fractile);
            byMean += marginalCost * level;
            bySpread += marginalCost * quantiles.slope(logCv);
        }
        byMean *= expected * forecast.meanScale / BATCH;
        bySpread *= expected / BATCH;
        mean.add(byMean, values);
        spread.add(bySpread, values);
        for (int unit = 0, k = correction.scale.inputs(); unit < hidden.length; unit++, k++) {
            if (values[k] > 0) {
                hidden[unit].add(byMean * correction.meanWeights[k] + bySpread * correction.spreadWeights[k], values);
            }
        }
    }
}
