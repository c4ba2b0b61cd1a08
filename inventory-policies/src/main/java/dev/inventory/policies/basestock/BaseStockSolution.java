package dev.inventory.policies.basestock;

import dev.inventory.api.solver.Solution;
import dev.inventory.policies.Measures;
import java.util.List;

/**
 * The answer to a base-stock problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost holding plus shortage cost per period
 * @param measures how the policy performs
 * @param warnings what the user should know
 */
public record BaseStockSolution(
        boolean exact, BaseStockPolicy policy, double expectedCost, Measures measures, List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public BaseStockSolution {
        warnings = List.copyOf(warnings);
    }
}
