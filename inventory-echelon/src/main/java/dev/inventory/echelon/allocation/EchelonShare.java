package dev.inventory.echelon.allocation;

/** The share of a location's holding cost that its level is set by. It is also the share of its shortages that are its own. */
public final class EchelonShare {
    /**
     * Tuned on simulated and real chains. The balance assumption lets stock be taken back, and where the costs are equal it would
     * ship everything. A unit in the wrong store is of no use, so this share of its cost at the source counts against it too.
     */
    private static final double STRANDED = 0.2;

    private EchelonShare() {}

    /** {@code holdingAbove} is zero for a location that buys from outside. One that is supplied alone cannot be the wrong one. */
    public static double of(double holding, double holdingAbove, boolean alone) {
        return Math.max(STRANDED, 1 - (alone ? 1 : 1 - STRANDED) * holdingAbove / holding);
    }
}
