package dev.inventory.policies.eoq;

import dev.inventory.api.solver.Solution;
import dev.inventory.policies.Measures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to an economic order quantity problem.
 *
 * @param exact whether the answer is right to rounding error
 * @param policy the policy that was found, or the one that was given
 * @param expectedCost ordering, holding and shortage cost per period, and purchases if there are price breaks
 * @param measures how the policy performs; the safety stock is minus the backlog at which each order arrives
 * @param warnings what the user should know
 * @param purchaseCost per period; null without price breaks
 */
public record EoqSolution(
        boolean exact,
        EoqPolicy policy,
        double expectedCost,
        Measures measures,
        List<String> warnings,
        @Nullable Double purchaseCost)
        implements Solution {
    /** Copies the list. */
    public EoqSolution {
        warnings = List.copyOf(warnings);
    }

    /** Creates an answer that counts no purchases. */
    public EoqSolution(boolean exact, EoqPolicy policy, double expectedCost, Measures measures, List<String> warnings) {
        this(exact, policy, expectedCost, measures, warnings, null);
    }
}
