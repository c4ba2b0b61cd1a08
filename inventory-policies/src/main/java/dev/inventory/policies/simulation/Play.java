package dev.inventory.policies.simulation;

/** One way in which time, demand and orders move a {@link Stock}. */
interface Play {
    /** Plays on for about the given periods, with the given lead time for new orders. */
    void advance(double periods, double leadTime);

    /** Returns roughly how many steps one period takes. */
    double stepsPerPeriod();
}
