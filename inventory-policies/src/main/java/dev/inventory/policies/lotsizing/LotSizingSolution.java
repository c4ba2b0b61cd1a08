package dev.inventory.policies.lotsizing;

import dev.inventory.api.solver.Solution;
import java.util.List;

/**
 * The answer to a lot-sizing problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost ordering, holding and purchase cost over the whole horizon
 * @param measures the parts of the cost
 * @param warnings what the user should know
 */
public record LotSizingSolution(
        boolean exact, LotSizingPolicy policy, double expectedCost, LotSizingMeasures measures, List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public LotSizingSolution {
        warnings = List.copyOf(warnings);
    }
}
