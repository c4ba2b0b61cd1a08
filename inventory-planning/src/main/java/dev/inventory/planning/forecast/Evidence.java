package dev.inventory.planning.forecast;

/**
 * How well a proposed pattern foretold sales that it was not made from: the sums of a regression through the origin,
 * in units of its noise. The slope is the share of the pattern to believe.
 *
 * @param agreement Σxy / σ²
 * @param information Σx² / σ²
 */
record Evidence(double agreement, double information) {
    static final Evidence NONE = new Evidence(0, 0);

    /** The standard errors of a departure from the prior that are put down to chance. */
    private static final double DOUBT = 0.25;

    Evidence plus(Evidence other) {
        return new Evidence(agreement + other.agreement, information + other.information);
    }

    /**
     * Returns the slope, from 0 to 1, drawn towards a prior that is worth the given information. Only what departs from
     * the prior by more than chance counts.
     */
    double trust(double prior, double worth) {
        double surprise = agreement - prior * information;
        double telling = Math.signum(surprise) * Math.max(0, Math.abs(surprise) - DOUBT * Math.sqrt(information));
        return Math.max(0, Math.min(1, prior + telling / (information + worth)));
    }
}
