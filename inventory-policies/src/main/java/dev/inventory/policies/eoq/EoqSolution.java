package dev.inventory.policies.eoq;

import dev.inventory.api.solver.Solution;
import dev.inventory.policies.Measures;
import java.util.List;

/**
 * The answer to an economic order quantity problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost ordering, holding and shortage cost per period
 * @param measures how the policy performs; the safety stock is minus the backlog at which each order arrives
 * @param warnings what the user should know
 */
public record EoqSolution(
        boolean exact, EoqPolicy policy, double expectedCost, Measures measures, List<String> warnings)
        implements Solution {
    /** Copies the list. */
    public EoqSolution {
        warnings = List.copyOf(warnings);
    }
}
