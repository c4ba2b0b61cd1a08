package dev.inventory.policies.newsvendor;

import dev.inventory.api.solver.Solution;
import java.util.List;

/**
 * The answer to a newsvendor problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost the overage plus the underage cost
 * @param measures what the order leads to
 * @param warnings what the user should know
 */
public record NewsvendorSolution(
        boolean exact, NewsvendorPolicy policy, double expectedCost, NewsvendorMeasures measures, List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public NewsvendorSolution {
        warnings = List.copyOf(warnings);
    }
}
