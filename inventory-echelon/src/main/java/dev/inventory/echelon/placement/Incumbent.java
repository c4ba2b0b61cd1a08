package dev.inventory.echelon.placement;

/** The cheapest feasible times found for a network, and the highest bound proven on its cost. */
final class Incumbent {
    /** A bound this near to a cost, relatively, proves it. */
    static final double TOLERANCE = 1e-10;

    private final TimeNetwork network;
    private final Windows windows;
    private final double cutoff;
    private long[] times;
    private double cost;
    private double bound;

    /** @param cutoff the cost at which times are of no use to the caller */
    Incumbent(TimeNetwork network, Windows windows, long[] start, double cutoff) {
        this.network = network;
        this.windows = windows;
        this.cutoff = cutoff;
        times = network.feasibleNear(start, windows);
        cost = network.cost(times);
    }

    long[] times() {
        return times;
    }

    /** Returns the cost that other times must beat. */
    double target() {
        return Math.min(cost, cutoff);
    }

    double bound() {
        return Math.min(bound, target());
    }

    double gap() {
        return target() - bound();
    }

    boolean isClosed() {
        return bound >= target() * (1 - TOLERANCE);
    }

    void raiseBound(double proven) {
        bound = Math.max(bound, proven);
    }

    /** Keeps the feasible times nearest to the given ones if they are the cheapest so far. */
    void offer(long[] near) {
        long[] feasible = network.feasibleNear(near, windows);
        double offered = network.cost(feasible);
        if (offered < cost) {
            times = feasible;
            cost = offered;
        }
    }
}
