package dev.inventory.planning.forecast;

import dev.inventory.api.internal.Search;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Fits the correction that would have made past orders cheapest. The loss is the newsvendor's cost at each item's own
 * fractile, with lighter terms that keep the middle of the distribution and its mean honest. A ridge penalty holds
 * the correction near zero where the trials are few. It is minimized by Adam, on seeded batches.
 */
final class CorrectionLearner {
    private static final int BATCH = 256;
    private static final int FEWEST_STEPS = 150;
    private static final int MOST_STEPS = 1200;
    private static final int TRIALS_PER_STEP = 30;
    private static final double FIRST_STRIDE = 0.015;

    private static final double MIDDLE_WEIGHT = 0.3;
    private static final double MEAN_WEIGHT = 0.3;

    /** An error counts towards the mean as at most this many sds. */
    private static final double LARGEST_ERROR = 10;

    /** The prior precision of a coefficient, in independent trials. */
    private static final double PRIOR_TRIALS = 150;

    /** Items share their shocks, so even a large catalogue has some penalty. */
    private static final double LEAST_RIDGE = 0.05;

    private final List<Trials.Trial> trials;
    private final Correction correction;
    private final boolean correctsMean;
    private final List<GammaQuantiles> middle = List.of(new GammaQuantiles(0.5), new GammaQuantiles(0.75));
    private final double[] cumulativeWeights;
    private final double ridge;
    private final Descent mean;
    private final Descent spread;

    private CorrectionLearner(Trials past, Recipe recipe) {
        trials = past.all();
        correction = new Correction(Outlook.featureCount(recipe));
        correctsMean = recipe.correctsMean();
        mean = new Descent(correction.ofMean);
        spread = new Descent(correction.ofSpread);
        double[] weights = past.weights();
        cumulativeWeights = new double[weights.length];
        double total = 0;
        double squares = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i];
            squares += weights[i] * weights[i] * trials.get(i).overlap();
            cumulativeWeights[i] = total;
        }
        ridge = LEAST_RIDGE + PRIOR_TRIALS * squares / (total * total);
        for (int i = 0; i < weights.length; i++) {
            double[] features = trials.get(i).window().features;
            for (int k = 0; k < features.length; k++) {
                correction.centre[k] += weights[i] / total * features[k];
            }
        }
    }

    static Correction learn(Trials trials, Recipe recipe) {
        return trials.all().isEmpty()
                ? new Correction(Outlook.featureCount(recipe))
                : new CorrectionLearner(trials, recipe).descend();
    }

    private Correction descend() {
        var random = new SplittableRandom(2);
        int steps = Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, trials.size() / TRIALS_PER_STEP));
        for (int step = 0; step < steps; step++) {
            Search.stopIfCancelled();
            for (int i = 0; i < BATCH; i++) {
                addGradient(draw(random));
            }
            double stride = FIRST_STRIDE * (steps - step) / steps;
            mean.step(correctsMean ? stride : 0, ridge);
            spread.step(stride, ridge);
        }
        return correction;
    }

    private Trials.Trial draw(SplittableRandom random) {
        int found = Arrays.binarySearch(cumulativeWeights, random.nextDouble() * cumulativeWeights[trials.size() - 1]);
        return trials.get(Math.min(trials.size() - 1, found < 0 ? -found - 1 : found));
    }

    /** Everything is in units of the trial's sd, so that items of any size can be pooled. */
    private void addGradient(Trials.Trial trial) {
        Window window = trial.window();
        double expected = correction.meanFactor(window) / window.variation;
        double logVariation = correction.logVariation(window);
        double demand = trial.demand() / trial.sd();
        double byMean = MEAN_WEIGHT * Math.max(-LARGEST_ERROR, Math.min(LARGEST_ERROR, expected - demand));
        double bySpread = 0;
        for (int k = 0; k <= middle.size(); k++) {
            GammaQuantiles quantiles = k == 0 ? trial.quantiles() : middle.get(k - 1);
            double fractile = quantiles.fractile;
            double level = quantiles.at(logVariation);
            double weight = (k == 0 ? 1 : MIDDLE_WEIGHT) / Math.sqrt(fractile * (1 - fractile));
            double marginalCost = weight * (expected * level > demand ? 1 - fractile : -fractile);
            byMean += marginalCost * level;
            bySpread += marginalCost * quantiles.slope(logVariation);
        }
        mean.add(byMean * expected * window.latitude / BATCH, window.features, correction.centre);
        spread.add(bySpread * expected / BATCH, window.features, correction.centre);
    }
}
