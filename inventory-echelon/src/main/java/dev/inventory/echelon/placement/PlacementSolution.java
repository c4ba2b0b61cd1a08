package dev.inventory.echelon.placement;

import dev.inventory.api.solver.Solution;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a guaranteed-service problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost the holding cost of safety stock per period
 * @param measures what lies behind each safety stock
 * @param bounds what the search proved of the optimum; null when a given policy is evaluated
 * @param warnings what the user should know
 */
public record PlacementSolution(
        boolean exact,
        PlacementPolicy policy,
        double expectedCost,
        PlacementMeasures measures,
        @Nullable PlacementBounds bounds,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public PlacementSolution {
        warnings = List.copyOf(warnings);
    }
}
