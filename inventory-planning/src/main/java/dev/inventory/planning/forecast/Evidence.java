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

    Evidence plus(Evidence other) {
        return new Evidence(agreement + other.agreement, information + other.information);
    }

    /** Returns the slope, drawn towards a prior that is worth the given information, and kept from 0 to 1. */
    double trust(double prior, double worth) {
        return Math.max(0, Math.min(1, (agreement + worth * prior) / (information + worth)));
    }

    /** Returns this evidence less one standard error, so that chance alone seldom earns trust. */
    Evidence doubted() {
        return new Evidence(agreement - Math.sqrt(information), information);
    }
}
