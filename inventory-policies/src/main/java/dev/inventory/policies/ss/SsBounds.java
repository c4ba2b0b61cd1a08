package dev.inventory.policies.ss;

import dev.inventory.api.solver.Range;
import org.jspecify.annotations.Nullable;

/**
 * What is proven about the optimum besides the answer itself.
 *
 * @param reorderPoint from the best s for S = y* up to just under y*, where y* minimizes the one-period cost G
 * @param orderUpToLevel from y* up to the highest position at which G is no more than the optimal cost
 * @param expectedCost the optimal cost, which is one number if it is exact. Null when the search went unit by unit
 */
public record SsBounds(
        Range reorderPoint, Range orderUpToLevel, @Nullable Range expectedCost) {}
