package dev.inventory.planning.forecast.correction;

import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Fits the correction that would have made past orders cheapest. The loss is the newsvendor's cost at each item's own
 * fractile, with lighter terms that also fit the middle of the distribution and its mean. A ridge penalty holds
 * the correction near zero where the samples are few. It is minimized by Adam, on seeded batches.
 */
public final class CorrectionLearner {

    /** Tuned: the samples in one step. */
    private static final int BATCH = 256;

    /** Tuned: one step is taken for every {@link #SAMPLES_PER_STEP} samples, within these two limits. */
    private static final int FEWEST_STEPS = 150;

    private static final int MOST_STEPS = 1200;
    private static final int SAMPLES_PER_STEP = 30;

    /** Tuned: it falls in a straight line to zero. */
    private static final double INITIAL_LEARNING_RATE = 0.015;

    /** Tuned: the weight of the pinball losses at the 50% and 75% quantiles. */
    private static final double MIDDLE_WEIGHT = 0.3;

    /** Tuned: the weight of the Huber loss on the mean. */
    private static final double MEAN_WEIGHT = 0.3;

    /** Tuned: the error, in sds, at which the Huber loss turns linear. */
    private static final double LARGEST_ERROR = 10;

    /** Tuned: the prior precision of a coefficient, in independent samples. */
    private static final double PRIOR_SAMPLES = 150;

    /** Tuned: the penalty that remains in a large catalogue, whose items share their shocks. */
    private static final double LEAST_RIDGE = 0.05;

    /** Tuned: a sample whose sd is above this quantile weighs no more for it, so that a few large items do not decide for all. */
    private static final double WEIGHT_CAP_QUANTILE = 0.998;

    /** Bound: the fractiles that are trained on. Few samples lie beyond the higher. */
    private static final double LOWEST_FRACTILE = 0.5;

    private static final double HIGHEST_FRACTILE = 0.995;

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

    private CorrectionLearner(List<TrainingSample> samples, int featureCount, boolean correctsMean) {
        this.samples = samples;
        this.correctsMean = correctsMean;
        fractiles = tabulateFractiles(samples);
        correction = new Correction(featureCount);
        mean = new AdamOptimizer(correction.meanCoefficients);
        spread = new AdamOptimizer(correction.spreadCoefficients);
        double[] weights = weights(samples);
        cumulativeWeights = new double[weights.length];
        double total = 0;
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            squares += weights[i] * weights[i] * samples.get(i).overlap();
            cumulativeWeights[i] = total;
        }
        ridge = LEAST_RIDGE + PRIOR_SAMPLES * squares / (total * total);
        for (int i = 0; i < weights.length; i++) {
            double[] features = samples.get(i).forecast().features;
            for (int k = 0; k < features.length; k++) {
                correction.centre[k] += weights[i] / total * features[k];
            }
        }
    }

    /** Returns the correction for forecasts with the given number of features. With no samples it changes nothing. */
    public static Correction learn(List<TrainingSample> samples, int features, boolean correctsMean) {
        return samples.isEmpty()
                ? new Correction(features)
                : new CorrectionLearner(samples, features, correctsMean).minimize();
    }

    /** Weighs each sample in proportion to its sd, as its cost is. */
    private static double[] weights(List<TrainingSample> samples) {
        double[] sds = samples.stream().mapToDouble(TrainingSample::sd).sorted().toArray();
        double cap = sds[(int) (WEIGHT_CAP_QUANTILE * (sds.length - 1))];
        return samples.stream()
                .mapToDouble(sample -> sample.weight() * Math.min(1, sample.sd() / cap))
                .toArray();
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
        var random = new SplittableRandom(2);
        int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, samples.size() / SAMPLES_PER_STEP));
        for (int step = 0; step < steps; step++) {
            Search.stopIfCancelled();
            for (int i = 0; i < BATCH; i++) {
                addGradient(draw(random));
            }
            double learningRate = INITIAL_LEARNING_RATE * (steps - step) / steps;
            mean.step(correctsMean ? learningRate : 0, ridge);
            spread.step(learningRate, ridge);
        }
        return correction;
    }

    private int draw(SplittableRandom random) {
        int found = Arrays.binarySearch(cumulativeWeights, random.nextDouble() * cumulativeWeights[samples.size() - 1]);
        return Math.min(samples.size() - 1, found < 0 ? -found - 1 : found);
    }

    /** Everything is in units of the sample's sd, so that items of any size can be pooled. */
    private void addGradient(int drawn) {
        TrainingSample sample = samples.get(drawn);
        HorizonForecast forecast = sample.forecast();
        double expected = correction.meanFactor(forecast) / forecast.cv();
        double logCv = correction.logCv(forecast);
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
        mean.add(byMean * expected * forecast.meanScale / BATCH, forecast.features, correction.centre);
        spread.add(bySpread * expected / BATCH, forecast.features, correction.centre);
    }
}
