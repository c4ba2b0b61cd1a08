package dev.inventory.planning.forecast;

import dev.inventory.planning.forecast.smoothing.ExponentialAverage;

/** How an item has lately sold beside a slow average, in the periods that its drivers raised and in the others. */
final class LiftErrors {
    static final int FEATURES = 4;

    /** Tuned: the share kept at each period of its kind, for this promotion, the last few, all of them, and the other periods. */
    private static final double[] KEPT = {0.4, 0.8, 0.95, 0.8};

    /** Tuned: the first also fades by this in every period. */
    private static final double FADE = 0.9;

    /** Tuned: the periods without error that each ratio starts from. */
    private static final double PRIOR_PERIODS = 0.3;

    private static final double ALPHA = 0.04;

    private final ExponentialAverage reference = new ExponentialAverage(ALPHA);
    private final double[] ratios = new double[FEATURES];
    private final double[] weights = new double[FEATURES];

    /** Takes in a period, with the share of its index that is due to its drivers. {@code unit} softens the ratios of small counts. */
    void observe(double units, double index, double uplift, double unit) {
        double expected = reference.rate() * index;
        for (int k = 0; k < FEATURES && expected > 0; k++) {
            double weight = share(k, uplift);
            double kept = (1 - weight * (1 - KEPT[k])) * (k == 0 ? FADE : 1);
            ratios[k] = kept * ratios[k] + weight * (units + unit / 2) / (expected + unit / 2);
            weights[k] = kept * weights[k] + weight;
        }
        reference.observe(units, index);
    }

    /** Each counts as far as the coming periods are of its kind. */
    void describe(double uplift, double[] features, int from) {
        for (int k = 0; k < FEATURES; k++) {
            features[from + k] =
                    share(k, uplift) * Math.log((ratios[k] + PRIOR_PERIODS) / (weights[k] + PRIOR_PERIODS));
        }
    }

    private static double share(int feature, double uplift) {
        return feature < FEATURES - 1 ? uplift : 1 - uplift;
    }
}
