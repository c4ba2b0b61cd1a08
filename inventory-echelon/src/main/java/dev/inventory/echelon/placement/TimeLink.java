package dev.inventory.echelon.placement;

/**
 * The constraint {@code early ≤ late + slack} between two times, at a cost of {@code rate √(late + slack − early)}.
 *
 * <p>A stage links its service time (early) to its inbound service time (late), with its lead time as slack. An arc links
 * the supplier's service time (early) to the customer's inbound service time (late), with no slack and no cost.
 */
record TimeLink(int early, int late, long slack, double rate) {
    int other(int time) {
        return time == early ? late : early;
    }

    double cost(long[] times) {
        return rate == 0 ? 0 : rate * Math.sqrt((double) (times[late] + slack - times[early]));
    }
}
