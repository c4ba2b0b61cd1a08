package dev.inventory.policies.simulation;

/** The dynamics of one review scheme: how time, demand and orders change an {@link InventoryState}. */
interface InventoryProcess {
    /** Plays on for about the given periods, with the given lead time for new orders. */
    void advance(double periods, double leadTime);

    /** Returns roughly how many steps one period takes. */
    double stepsPerPeriod();

    /** Returns the whole periods between reviews, or 1 under continuous review. */
    default int reviewPeriod() {
        return 1;
    }
}
