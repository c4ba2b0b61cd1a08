package dev.inventory.policies.montecarlo;

/** Where the batches of a {@link SteadyFlow} come from. */
public interface BatchSupplier {
    /** Returns the usable units of one order. */
    double deliver();

    /** Returns the units that were ordered for a delivery. */
    default double ordered(double delivered) {
        return delivered;
    }

    /** Returns the periods until an order can be placed, which is zero if it can be now. */
    default double downtime() {
        return 0;
    }

    /** Lets time pass. */
    default void elapse(double periods) {}
}
