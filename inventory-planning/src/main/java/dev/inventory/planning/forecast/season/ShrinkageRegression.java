package dev.inventory.planning.forecast.season;

/**
 * A regression through the origin of seasonal residuals y on a proposed change x that was made without them. Its
 * shrunken slope is the share of the change to adopt.
 *
 * @param sumXy Σxy / σ²
 * @param precision Σx² / σ²
 */
record ShrinkageRegression(double sumXy, double precision) {
    static final ShrinkageRegression NONE = new ShrinkageRegression(0, 0);

    /** Tuned: the standard errors that are taken off a departure from the prior. */
    private static final double SOFT_THRESHOLD = 0.25;

    ShrinkageRegression plus(ShrinkageRegression other) {
        return new ShrinkageRegression(sumXy + other.sumXy, precision + other.precision);
    }

    /** Returns the slope, held between 0 and 1 and shrunk towards a prior. Its departure from the prior is soft-thresholded. */
    double weight(double prior, double priorPrecision) {
        double departure = sumXy - prior * precision;
        double thresholded =
                Math.signum(departure) * Math.max(0, Math.abs(departure) - SOFT_THRESHOLD * Math.sqrt(precision));
        return Math.max(0, Math.min(1, prior + thresholded / (precision + priorPrecision)));
    }
}
