package dev.inventory.planning.network;

/**
 * What a location's levels depend on at its source.
 *
 * @param alone whether the source has no other call on its stock
 */
record Upstream(double holdingCost, double leadTime, boolean alone) {
    /** That of a location which buys from outside. */
    static final Upstream NONE = new Upstream(0, 0, true);
}
