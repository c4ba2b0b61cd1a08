package dev.inventory.policies.simulation;

/**
 * At each review, a position at or below the reorder point is raised towards the order-up-to level.
 *
 * @param reviewPeriod whole periods between reviews
 * @param maxOrder the most units in one order; infinite for no limit
 */
record PeriodicRule(double reorderPoint, double orderUpToLevel, int reviewPeriod, double maxOrder) {
    /** Returns the position after a review. Positions within the tolerance of a level count as at it. */
    double positionAfter(double position, double tolerance) {
        if (position > reorderPoint + tolerance || position >= orderUpToLevel - tolerance) {
            return position;
        }
        return position + maxOrder >= orderUpToLevel - tolerance ? orderUpToLevel : position + maxOrder;
    }
}
