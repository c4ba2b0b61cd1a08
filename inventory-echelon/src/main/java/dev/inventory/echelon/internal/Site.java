package dev.inventory.echelon.internal;

import dev.inventory.api.demand.Demand;
import org.jspecify.annotations.Nullable;

/**
 * A stage with one supplier and a base-stock policy, as {@link EventSimulation} plays it.
 *
 * @param name what measures and traces call it
 * @param supplier the place of an earlier site in the list, or {@link #OUTSIDE}
 * @param demand its customers' demand; null for a site that supplies others
 */
public record Site(
        String name,
        int supplier,
        double leadTime,
        double level,
        double holdingCost,
        double shortageCost,
        @Nullable Demand demand) {
    /** The supplier who never runs out. */
    public static final int OUTSIDE = -1;
}
