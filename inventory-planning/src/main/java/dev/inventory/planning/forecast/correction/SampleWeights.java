package dev.inventory.planning.forecast.correction;

import dev.inventory.api.internal.Search;
import java.util.List;

/**
 * Weighs each sample in proportion to its sd and its holding cost, as its cost is, up to a cap. Where a few items would leave too
 * little to learn from, the cap is lower, so that the rest of the catalogue stands in for them.
 */
final class SampleWeights {
    /** Tuned: the cap lies between these quantiles of what is at stake. */
    private static final double HIGHEST_CAP = 0.998;

    private static final double LOWEST_CAP = 0.7;

    /** Tuned: it is the highest that leaves this many independent samples. */
    private static final double ENOUGH_SAMPLES = 3000;

    final double[] values;
    final double total;

    /** Kish's effective size, less for samples that share their periods. */
    final double independent;

    private SampleWeights(List<TrainingSample> samples, double cap) {
        values = new double[samples.size()];
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            TrainingSample sample = samples.get(i);
            values[i] = sample.weight() * Math.min(1, sample.stake() / cap);
            sum += values[i];
            squares += values[i] * values[i] * sample.overlap();
        }
        total = sum;
        independent = sum * sum / squares;
    }

    static SampleWeights of(List<TrainingSample> samples) {
        double[] stakes =
                samples.stream().mapToDouble(TrainingSample::stake).sorted().toArray();
        int highest = (int) (HIGHEST_CAP * (stakes.length - 1));
        int range = highest - (int) (LOWEST_CAP * (stakes.length - 1));
        long lowering = Search.firstWhole(
                by -> by >= range
                        || (by >= 0
                                && new SampleWeights(samples, stakes[highest - (int) by]).independent
                                        >= ENOUGH_SAMPLES),
                0,
                1);
        return new SampleWeights(samples, stakes[highest - (int) lowering]);
    }
}
