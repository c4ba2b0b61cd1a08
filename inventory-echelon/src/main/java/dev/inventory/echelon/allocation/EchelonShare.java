package dev.inventory.echelon.allocation;

/** The share of a location's holding cost that its level is set by. It is also the share of its shortages that are its own. */
public final class EchelonShare {
    /**
     * Tuned on simulated chains. Where a store's cost is close to its source's, the balance assumption would ship everything,
     * and a unit in the wrong store is of no use.
     */
    private static final double LEAST = 0.2;

    private EchelonShare() {}

    /** {@code holdingAbove} is zero for a location that buys from outside. */
    public static double of(double holding, double holdingAbove) {
        return Math.max(LEAST, (holding - holdingAbove) / holding);
    }
}
