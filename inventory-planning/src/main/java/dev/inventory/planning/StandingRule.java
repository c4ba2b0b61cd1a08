package dev.inventory.planning;

/**
 * Levels for a system that reviews stock every day and orders by itself, when the inventory position is at or below the
 * reorder point.
 *
 * @param quantity what {@link Kind} says it is; whole if the item is counted, and then at least one
 * @param counted whether the item is sold in whole units
 */
public record StandingRule(double reorderPoint, double quantity, boolean counted) {
    /** How much such a system orders. */
    public enum Kind {
        /** Up to the reorder point plus the quantity. */
        MIN_MAX,
        /** The quantity, or the shortfall below the reorder point if that is more. */
        FIXED_QUANTITY
    }
}
