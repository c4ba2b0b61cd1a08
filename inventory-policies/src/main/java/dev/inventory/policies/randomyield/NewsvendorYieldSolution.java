package dev.inventory.policies.randomyield;

import dev.inventory.api.solver.Solution;
import dev.inventory.policies.newsvendor.NewsvendorPolicy;
import java.util.List;

/**
 * The answer to a newsvendor problem with random yield.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost the cost of the order, the leftovers and the shortage
 * @param measures how the order performs
 * @param warnings what the user should know
 */
public record NewsvendorYieldSolution(
        boolean exact,
        NewsvendorPolicy policy,
        double expectedCost,
        NewsvendorYieldMeasures measures,
        List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public NewsvendorYieldSolution {
        warnings = List.copyOf(warnings);
    }
}
